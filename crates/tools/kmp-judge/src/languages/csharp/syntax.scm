; Labels C#'s nodes. `kmp_code::Kind` says what each label means.

(namespace_declaration name: (_) @name body: (_) @body) @Module
(class_declaration name: (_) @name body: (_) @body) @Class @Scope
(struct_declaration name: (_) @name body: (_) @body) @Class @Scope
(record_declaration name: (_) @name body: (_) @body) @Class @Scope
(interface_declaration name: (_) @name body: (_) @body) @Class @Scope
(method_declaration name: (_) @name body: (_) @body) @Function @Scope
(local_function_statement name: (_) @name body: (_) @body) @Function @Scope
(constructor_declaration name: (_) @name body: (_) @body) @Function @Scope @Initializer
(lambda_expression body: (_) @body) @Function @Scope
(using_directive) @Import
[(block) (declaration_list) (file_scoped_namespace_declaration)] @Block @Scope

(if_statement condition: (_) @condition consequence: (_) @body alternative: (_)? @alternative) @If
(while_statement condition: (_) @condition body: (_) @body) @Loop @While
(do_statement body: (_) @body condition: (_) @condition) @Loop
(for_statement condition: (_)? @condition body: (_) @body) @Loop @Scope
(foreach_statement left: (_) @target right: (_) @iterable body: (_) @body) @Loop @Binding @Scope
(return_statement (_)? @value) @Return
[(break_statement) (continue_statement) (throw_statement)] @Jump
((invocation_expression function: (member_access_expression expression: (identifier) @_class)) @Print (#eq? @_class "Console"))

(parameter name: (_) @target) @Binding @Parameter
(variable_declarator name: (_) @target) @Binding
(variable_declarator "=" . (_) @value) @Binding
(assignment_expression left: (declaration_expression (parenthesized_variable_designation) @target)) @Binding
(assignment_expression left: (_) @target operator: _ @operator right: (_) @value) @Assignment
(postfix_unary_expression (_) @target ["++" "--"] @operator) @Update
(prefix_unary_expression ["++" "--"] @operator (_) @target) @Update
((invocation_expression function: (member_access_expression expression: (_) @target name: (_) @_name) arguments: (_ (_ (_) @value))) @Append
 (#any-of? @_name "Add" "Append"))

(binary_expression left: (_) @left operator: _ @operator right: (_) @right) @Binary
(prefix_unary_expression ["-" "+" "!" "~"] @operator (_) @value) @Unary
(parenthesized_expression (_) @value) @Wrapper
(cast_expression value: (_) @value) @Wrapper
(conditional_expression) @Conditional
(element_access_expression expression: (_) @object subscript: (_ (_ (_) @index))) @Subscript
(range_expression) @Range
(invocation_expression function: (_) @callee) @Call
(invocation_expression arguments: (_ (argument (_) @argument))) @Call
(object_creation_expression arguments: (_ (argument (_) @argument))) @Call
((member_access_expression name: (_) @_name) @Length (#any-of? @_name "Length" "Count"))
(member_access_expression expression: (_) @object name: (_) @name @Property) @Member
[(tuple_expression) (parenthesized_variable_designation)] @Tuple
[(array_creation_expression) (initializer_expression) (array_rank_specifier)] @List
(identifier) @Identifier
[(integer_literal) (real_literal)] @Number
[(string_literal) (verbatim_string_literal) (raw_string_literal) (interpolated_string_expression)] @String
