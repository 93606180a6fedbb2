; Labels PHP's nodes. `kmp_code::Kind` says what each label means.

(namespace_definition name: (_) @name body: (_) @body) @Module
(class_declaration name: (_) @name body: (_) @body) @Class
(trait_declaration name: (_) @name body: (_) @body) @Class
(interface_declaration name: (_) @name body: (_) @body) @Class
(function_definition name: (_) @name body: (_) @body) @Function @Scope
(method_declaration name: (_) @name body: (_) @body) @Function @Scope
(anonymous_function body: (_) @body) @Function @Scope
(arrow_function body: (_) @body) @Function @Scope
((method_declaration name: (_) @_name) @Initializer (#eq? @_name "__construct"))
(expression_statement [(require_expression) (require_once_expression) (include_expression) (include_once_expression)]) @Import
(namespace_use_declaration) @Import
[(compound_statement) (declaration_list)] @Block

(if_statement condition: (_ (_) @condition) body: (_) @body) @If
(else_if_clause condition: (_ (_) @condition) body: (_) @body) @If
(if_statement (else_if_clause) @alternative) @If
(if_statement (else_clause body: (_) @alternative)) @If
(while_statement condition: (_ (_) @condition) body: (_) @body) @Loop @While
(do_statement body: (_) @body condition: (_ (_) @condition)) @Loop
(for_statement condition: (_)? @condition body: (_) @body) @Loop
(foreach_statement . (_) @iterable . (_) @target body: (_) @body) @Loop @Binding
(return_statement (_)? @value) @Return
[(break_statement) (continue_statement) (throw_expression)] @Jump
[(echo_statement) (print_intrinsic)] @Print
((function_call_expression function: (name) @_name) @Print (#any-of? @_name "var_dump" "print_r" "printf"))

(simple_parameter name: (_) @target) @Binding @Parameter
(static_variable_declaration name: (_) @target value: (_)? @value) @Binding
(assignment_expression left: (_) @target "=" @operator right: (_) @value) @Assignment @Binding
(augmented_assignment_expression left: (_) @target operator: _ @operator right: (_) @value) @Assignment
(update_expression argument: (_) @target) @Update
(update_expression operator: _ @operator) @Update
(assignment_expression left: (subscript_expression . (_) @target .)) @Append
((function_call_expression function: (name) @_name arguments: (_ . (_ (_) @target) . (_ (_) @value))) @Append
 (#eq? @_name "array_push"))

(binary_expression left: (_) @left operator: _ @operator right: (_) @right) @Binary
(unary_op_expression operator: _ @operator argument: (_) @value) @Unary
(parenthesized_expression (_) @value) @Wrapper
(cast_expression value: (_) @value) @Wrapper
(conditional_expression) @Conditional
(subscript_expression . (_) @object . (_) @index) @Subscript
(function_call_expression function: (_) @callee) @Call
(member_call_expression object: (_) @object name: (_) @callee @Property) @Call
(scoped_call_expression name: (_) @callee @Property) @Call
(_ (arguments (argument (_) @argument))) @Call
((function_call_expression function: (name) @_name arguments: (_ (_ (_) @object))) @Length
 (#any-of? @_name "strlen" "count" "sizeof"))
(member_access_expression object: (_) @object name: (_) @name @Property) @Member
((member_access_expression object: (variable_name) @_this) @Identifier (#eq? @_this "$this"))
((variable_name) @Property (#eq? @Property "$this"))
[(list_literal) (pair)] @Tuple
(array_creation_expression) @List
((function_call_expression function: (name) @_name) @List (#eq? @_name "array_fill"))
[(variable_name) (name)] @Identifier
(variable_name (name) @Property)
[(integer) (float)] @Number
[(string) (encapsed_string) (heredoc) (nowdoc)] @String
