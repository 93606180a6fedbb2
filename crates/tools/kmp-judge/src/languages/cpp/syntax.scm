; What C++ adds to the query that it shares with C.

(namespace_definition name: (_)? @name body: (_) @body) @Module
(class_specifier name: (_) @name body: (_) @body) @Class @Scope
(lambda_expression body: (_) @body) @Function @Scope
(field_declaration_list (function_definition !type) @Initializer)

(if_statement condition: (condition_clause value: (_) @condition)) @If
(while_statement condition: (condition_clause value: (_) @condition)) @Loop
(for_range_loop declarator: (_) @target right: (_) @iterable body: (_) @body) @Loop @Binding @Scope
(throw_statement) @Jump
((expression_statement (binary_expression) @_output) @Print (#match? @_output "^(std::)?(cout|cerr)"))

(optional_parameter_declaration declarator: (_) @target) @Binding @Parameter
(field_declaration declarator: (_) @target default_value: (_)? @value) @Binding
((call_expression function: (field_expression argument: (_) @target field: (_) @_name) arguments: (_ (_) @value)) @Append
 (#any-of? @_name "push_back" "emplace_back"))

(subscript_expression argument: (_) @object indices: (_ (_) @index)) @Subscript
((call_expression function: (template_function name: (_) @_name) arguments: (_ (_) @value)) @Wrapper
 (#eq? @_name "static_cast"))
((call_expression function: (field_expression argument: (_) @object field: (_) @_name)) @Length
 (#any-of? @_name "size" "length"))
((field_expression argument: (_) @object field: (_) @name @Property) @Member (#not-eq? @object "this"))
(qualified_identifier scope: (_) @object name: (_) @name @Property) @Member
(structured_binding_declarator) @Tuple
(field_identifier) @Identifier
(raw_string_literal) @String

; `vector<int> table(n, 0);` makes a list. With one argument, the grammar takes it for a function.
(init_declarator value: (argument_list) @List)
(declaration (function_declarator (parameter_list (parameter_declaration type: (type_identifier) @argument @Identifier !declarator)) @List))
