; Labels Swift's nodes. `kmp_code::Kind` says what each label means. Blocks, conditions and
; bindings have no nodes in this grammar, so `corrections.rs` makes and labels them.

(class_declaration name: (_) @name body: (_) @body) @Class @Scope
(protocol_declaration name: (_) @name body: (_) @body) @Class @Scope
(function_declaration name: (simple_identifier) @name body: (_) @body) @Function @Scope
(init_declaration body: (_) @body) @Function @Scope @Initializer
[(subscript_declaration) (computed_property) (lambda_literal)] @Function @Scope
(import_declaration) @Import
[(class_body) (enum_class_body)] @Block

(if_statement) @If @Scope
(if_statement (if_statement) @alternative) @If
(while_statement) @Loop @While @Scope
(repeat_while_statement) @Loop
(for_statement item: (_) @target collection: (_) @iterable) @Loop @Binding @Scope
(switch_entry) @Scope
(control_transfer_statement "return" result: (_)? @value) @Return
(control_transfer_statement ["break" "continue" (throw_keyword)]) @Jump
((call_expression . (simple_identifier) @_name) @Print (#any-of? @_name "print" "debugPrint" "dump"))

(parameter name: (simple_identifier) @target) @Binding @Parameter
(lambda_parameter name: (simple_identifier) @target) @Binding @Parameter
(assignment (directly_assignable_expression (_) @target) operator: _ @operator result: (_) @value) @Assignment
((call_expression (navigation_expression target: (_) @target (navigation_suffix (_) @_name)) (call_suffix (_ (value_argument value: (_) @value)))) @Append
 (#eq? @_name "append"))

(_ lhs: (_) @left op: _ @operator rhs: (_) @right) @Binary
(prefix_expression operation: ["-" "+" "~" (bang)] @operator target: (_) @value) @Unary
(prefix_expression operation: "&" target: (_) @value) @Wrapper
(postfix_expression target: (_) @value operation: (bang)) @Wrapper
(tuple_expression . (_) @value .) @Wrapper
(ternary_expression) @Conditional
(call_expression . (_) @object (call_suffix (value_arguments "[" (value_argument value: (_) @index)))) @Subscript
[(range_expression) (open_start_range_expression) (open_end_range_expression)] @Range
(call_expression . (_) @callee (call_suffix [(value_arguments "(") (lambda_literal)])) @Call
(call_expression (call_suffix (value_arguments "(" (value_argument value: (_) @argument)))) @Call
((navigation_expression target: (_) @object (navigation_suffix (_) @_name)) @Length (#eq? @_name "count"))
(navigation_expression target: (_) @object (navigation_suffix (_) @name @Property)) @Member
(value_argument_label (_) @Property)
(parameter external_name: (_) @Property)
[(pattern) (tuple_expression ",")] @Tuple
[(array_literal) (call_expression . (array_literal)) (constructor_expression)] @List
((call_expression . (simple_identifier) @_name) @List (#eq? @_name "Array"))
[(simple_identifier) (type_identifier)] @Identifier
[(integer_literal) (hex_literal) (real_literal)] @Number
[(line_string_literal) (multi_line_string_literal) (raw_string_literal)] @String
