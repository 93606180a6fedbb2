; Labels Java's nodes. `kmp_code::Kind` says what each label means.

(class_declaration name: (_) @name body: (_) @body) @Class @Scope
(record_declaration name: (_) @name body: (_) @body) @Class @Scope
(interface_declaration name: (_) @name body: (_) @body) @Class @Scope
(enum_declaration name: (_) @name body: (_) @body) @Class @Scope
(method_declaration name: (_) @name body: (_) @body) @Function @Scope
(constructor_declaration name: (_) @name body: (_) @body) @Function @Scope @Initializer
(static_initializer (block) @body) @Function @Initializer
(lambda_expression body: (_) @body) @Function @Scope
(import_declaration) @Import
[(block) (constructor_body) (class_body)] @Block @Scope

(if_statement condition: (_ (_) @condition) consequence: (_) @body alternative: (_)? @alternative) @If
(while_statement condition: (_ (_) @condition) body: (_) @body) @Loop @While
(do_statement body: (_) @body condition: (_ (_) @condition)) @Loop
(for_statement condition: (_)? @condition body: (_) @body) @Loop @Scope
(enhanced_for_statement name: (_) @target value: (_) @iterable body: (_) @body) @Loop @Binding @Scope
(return_statement (_)? @value) @Return
[(break_statement) (continue_statement) (throw_statement)] @Jump
((method_invocation object: (_) @_stream) @Print (#any-of? @_stream "System.out" "System.err"))

(formal_parameter name: (_) @target) @Binding @Parameter
(variable_declarator name: (_) @target value: (_)? @value) @Binding
(assignment_expression left: (_) @target operator: _ @operator right: (_) @value) @Assignment
(update_expression (_) @target) @Update
(update_expression ["++" "--"] @operator) @Update
((method_invocation object: (_) @target name: (_) @_name arguments: (_ (_) @value)) @Append
 (#any-of? @_name "add" "append"))

(binary_expression left: (_) @left operator: _ @operator right: (_) @right) @Binary
(unary_expression operator: _ @operator operand: (_) @value) @Unary
(parenthesized_expression (_) @value) @Wrapper
(cast_expression value: (_) @value) @Wrapper
(ternary_expression) @Conditional
(array_access array: (_) @object index: (_) @index) @Subscript
((method_invocation object: (_) @object name: (_) @_name arguments: (_ (_) @index)) @Subscript
 (#any-of? @_name "charAt" "get"))
(method_invocation object: (_)? @object name: (_) @callee @Property) @Call
(method_invocation arguments: (_ (_) @argument)) @Call
(object_creation_expression arguments: (_ (_) @argument)) @Call
((method_invocation object: (_) name: (_) @_name) @Length (#any-of? @_name "length" "size"))
((field_access field: (_) @_name) @Length (#eq? @_name "length"))
((field_access object: (_) @object field: (_) @name @Property) @Member (#not-eq? @object "this"))
[(array_creation_expression) (array_initializer) (dimensions_expr)] @List
(identifier) @Identifier
[(decimal_integer_literal) (hex_integer_literal) (decimal_floating_point_literal)] @Number
(string_literal) @String
