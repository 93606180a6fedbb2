; Labels the nodes that C and C++ share. `kmp_code::Kind` says what each label means.

(struct_specifier name: (_) @name body: (_) @body) @Class @Scope
(function_definition body: (_) @body) @Function @Scope
(function_definition declarator: (function_declarator declarator: (_) @name)) @Function
(function_definition declarator: (_ (function_declarator declarator: (_) @name))) @Function
(function_definition declarator: (_ (_ (function_declarator declarator: (_) @name)))) @Function
((preproc_if condition: (_) @_condition [(function_definition) (type_specifier) (declaration)] @Disabled)
 (#any-of? @_condition "0" "false"))
(preproc_include) @Import
(preproc_def value: (_) @MacroBody)
(compound_statement) @Block @Scope
[(field_declaration_list) (declaration_list)] @Block

(if_statement consequence: (_) @body) @If @Scope
(if_statement alternative: (else_clause (statement) @alternative)) @If
(while_statement body: (_) @body) @Loop @While
(do_statement body: (_) @body condition: (_ (_) @condition)) @Loop
(for_statement condition: (_)? @condition body: (_) @body) @Loop @Scope
(return_statement (_)? @value) @Return
[(break_statement) (continue_statement)] @Jump
((call_expression function: (identifier) @_name) @Print (#any-of? @_name "printf" "fprintf" "puts"))

(parameter_declaration declarator: (_) @target) @Binding @Parameter
(init_declarator declarator: (_) @target value: (_) @value) @Binding
(declaration declarator: [(identifier) (array_declarator) (pointer_declarator) (function_declarator)] @target @Binding)
(assignment_expression left: (_) @target operator: _ @operator right: (_) @value) @Assignment
(update_expression argument: (_) @target) @Update
(update_expression operator: _ @operator) @Update

(binary_expression left: (_) @left operator: _ @operator right: (_) @right) @Binary
(unary_expression operator: _ @operator argument: (_) @value) @Unary
(parenthesized_expression (_) @value) @Wrapper
(cast_expression value: (_) @value) @Wrapper
(conditional_expression) @Conditional
(call_expression function: (_) @callee) @Call
(call_expression arguments: (_ (_) @argument)) @Call
((call_expression function: (identifier) @_name arguments: (_ (_) @object)) @Length (#eq? @_name "strlen"))
(array_declarator size: (_) @argument) @List
(initializer_list) @List
(identifier) @Identifier
(number_literal) @Number
(string_literal) @String
