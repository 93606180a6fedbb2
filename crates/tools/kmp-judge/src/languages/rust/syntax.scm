; Labels Rust's nodes. `kmp_code::Kind` says what each label means.

(mod_item name: (_) @name body: (_) @body) @Module
(impl_item type: (_) @name body: (_) @body) @Class
(struct_item name: (_) @name) @Class
(trait_item name: (_) @name body: (_) @body) @Class
(function_item name: (_) @name body: (_) @body) @Function @Scope
(closure_expression body: (_) @body) @Function @Scope
(((attribute_item) @_attribute . [(mod_item) (function_item) (impl_item)] @Disabled)
 (#any-of? @_attribute "#[cfg(test)]" "#[test]"))
[(use_declaration) (extern_crate_declaration) (mod_item !body)] @Import
(block) @Block @Scope
(declaration_list) @Block

(if_expression condition: (_) @condition consequence: (_) @body) @If @Scope
(if_expression alternative: (else_clause (_) @alternative)) @If
(while_expression condition: (_) @condition body: (_) @body) @Loop @While @Scope
(loop_expression body: (_) @body) @Loop
(for_expression pattern: (_) @target value: (_) @iterable body: (_) @body) @Loop @Binding @Scope
(return_expression (_)? @value) @Return
(block (_expression) @Tail . "}")
[(break_expression) (continue_expression)] @Jump
((macro_invocation macro: (identifier) @_name) @Print
 (#any-of? @_name "print" "println" "eprint" "eprintln" "dbg"))

(parameter pattern: (_) @target) @Binding @Parameter
(closure_parameters (_pattern) @target @Binding @Parameter)
(let_declaration pattern: (_) @target value: (_)? @value) @Binding
(let_condition pattern: (_) @target value: (_) @value) @Binding
(const_item name: (_) @target value: (_) @value) @Binding
(static_item name: (_) @target value: (_) @value) @Binding
(assignment_expression left: (_) @target "=" @operator right: (_) @value) @Assignment
(compound_assignment_expr left: (_) @target operator: _ @operator right: (_) @value) @Assignment
((call_expression function: (field_expression value: (_) @target field: (_) @_name) arguments: (arguments (_) @value)) @Append
 (#any-of? @_name "push" "push_str"))

(binary_expression left: (_) @left operator: _ @operator right: (_) @right) @Binary
(unary_expression ["-" "!"] @operator (_) @value) @Unary
(unary_expression "*" (_) @value) @Wrapper
(reference_expression value: (_) @value) @Wrapper
(parenthesized_expression (_) @value) @Wrapper
(type_cast_expression value: (_) @value) @Wrapper
(index_expression (_) @object "[" (_) @index) @Subscript
(range_expression) @Range
(call_expression function: (_) @callee) @Call
(call_expression arguments: (arguments (_) @argument)) @Call
((call_expression function: (field_expression value: (_) @object field: (_) @_name)) @Length (#eq? @_name "len"))
(field_expression value: (_) @object field: (_) @name) @Member
(scoped_identifier path: (_) @Property name: (_) @name @Property) @Member
(tuple_struct_pattern type: (_) @Property) @Tuple
[(tuple_pattern) (tuple_expression)] @Tuple
(array_expression) @List
((macro_invocation macro: (identifier) @_name) @List (#eq? @_name "vec"))
(identifier) @Identifier
[(integer_literal) (float_literal)] @Number
[(string_literal) (raw_string_literal)] @String
