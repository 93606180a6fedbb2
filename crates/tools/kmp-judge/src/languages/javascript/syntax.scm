; Labels the nodes that JavaScript and TypeScript share. `kmp_code::Kind` says what each label means.

(class_declaration name: (_) @name body: (_) @body) @Class
(function_declaration name: (_) @name body: (_) @body) @Function @Scope
(generator_function_declaration name: (_) @name body: (_) @body) @Function @Scope
(method_definition name: (_) @name body: (_) @body) @Function @Scope
(function_expression body: (_) @body) @Function @Scope
(arrow_function body: (_) @body) @Function @Scope
((method_definition name: (_) @_name) @Initializer (#eq? @_name "constructor"))
(import_statement) @Import
((call_expression function: (identifier) @_name) @Import (#eq? @_name "require"))
(statement_block) @Block @Scope
(class_body) @Block

(if_statement condition: (_ (_) @condition) consequence: (_) @body) @If
(if_statement alternative: (else_clause (statement) @alternative)) @If
(while_statement condition: (_ (_) @condition) body: (_) @body) @Loop @While
(do_statement body: (_) @body condition: (_ (_) @condition)) @Loop
(for_statement body: (_) @body) @Loop @Scope
(for_statement condition: (expression) @condition) @Loop
(for_in_statement left: (_) @target right: (_) @iterable body: (_) @body) @Loop @Binding @Scope
(return_statement (_)? @value) @Return
[(break_statement) (continue_statement) (throw_statement)] @Jump
((call_expression function: (member_expression object: (_) @_object)) @Print (#eq? @_object "console"))

(formal_parameters (_) @target @Binding @Parameter)
(arrow_function parameter: (_) @target @Binding @Parameter)
(variable_declarator name: (_) @target value: (_)? @value) @Binding
(assignment_expression left: (_) @target "=" @operator right: (_) @value) @Assignment
(assignment_expression left: (member_expression object: (this))) @Binding
(augmented_assignment_expression left: (_) @target operator: _ @operator right: (_) @value) @Assignment
(update_expression argument: (_) @target) @Update
(update_expression operator: _ @operator) @Update
((call_expression function: (member_expression object: (_) @target property: (_) @_name) arguments: (arguments (_) @value)) @Append
 (#eq? @_name "push"))

(binary_expression left: (_) @left operator: _ @operator right: (_) @right) @Binary
(unary_expression operator: _ @operator argument: (_) @value) @Unary
(parenthesized_expression (_) @value) @Wrapper
(ternary_expression) @Conditional
(subscript_expression object: (_) @object index: (_) @index) @Subscript
((call_expression function: (member_expression object: (_) @object property: (_) @_name) arguments: (arguments (_) @index)) @Subscript
 (#any-of? @_name "charAt" "charCodeAt" "at"))
(call_expression function: (_) @callee) @Call
(call_expression arguments: (arguments (_) @argument)) @Call
(new_expression arguments: (arguments (_) @argument)) @Call
((member_expression property: (_) @_name) @Length (#eq? @_name "length"))
(member_expression object: (_) @object property: (_) @name) @Member
(member_expression object: (this)) @Identifier
[(array_pattern) (object_pattern)] @Tuple
(array) @List
[(identifier) (shorthand_property_identifier_pattern)] @Identifier
(number) @Number
[(string) (template_string)] @String
