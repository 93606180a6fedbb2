; Labels Go's nodes. `kmp_code::Kind` says what each label means.

(type_spec name: (_) @name) @Class
(type_alias name: (_) @name) @Class
(function_declaration name: (_) @name body: (_) @body) @Function @Scope
(method_declaration name: (_) @name body: (_) @body) @Function @Scope
(func_literal body: (_) @body) @Function @Scope
((function_declaration name: (_) @_name) @Initializer (#eq? @_name "init"))
(import_declaration (import_spec)) @Import
(import_spec_list (import_spec) @Import)
(block) @Block @Scope

(if_statement condition: (_) @condition consequence: (_) @body alternative: (_)? @alternative) @If @Scope
(for_statement body: (_) @body) @Loop @Scope
(for_statement . (_expression) @condition . body: (_)) @While
(for_statement (for_clause condition: (_) @condition)) @Loop
(for_statement (range_clause left: (_) @target right: (_) @iterable)) @Loop @Binding
(return_statement (_)? @value) @Return
[(break_statement) (continue_statement)] @Jump
((call_expression function: (_) @_name) @Print (#any-of? @_name "fmt.Print" "fmt.Println" "fmt.Printf" "println"))

(parameter_declaration name: (_) @target) @Binding @Parameter
(short_var_declaration left: (_) @target right: (_) @value) @Binding
(var_spec name: (_) @target value: (_)? @value) @Binding
(const_spec name: (identifier) @target value: (_)? @value) @Binding
(assignment_statement left: (_) @target operator: _ @operator right: (_) @value) @Assignment
(inc_statement (_) @target "++" @operator) @Update
(dec_statement (_) @target "--" @operator) @Update
((call_expression function: (_) @_name arguments: (_ . (_) @target . (_) @value)) @Append (#eq? @_name "append"))

(binary_expression left: (_) @left operator: _ @operator right: (_) @right) @Binary
(unary_expression operator: _ @operator operand: (_) @value) @Unary
(parenthesized_expression (_) @value) @Wrapper
(index_expression operand: (_) @object index: (_) @index) @Subscript
(slice_expression operand: (_) @object) @Subscript
(slice_expression) @Range
(call_expression function: (_) @callee) @Call
(call_expression arguments: (_ (_) @argument)) @Call
((call_expression function: (_) @_name arguments: (_ (_) @object)) @Length (#eq? @_name "len"))
((call_expression function: (_) @_name) @List (#eq? @_name "make"))
(selector_expression operand: (_) @object field: (_) @name) @Member
(field_identifier) @Property
(expression_list) @Tuple
(composite_literal) @List
[(identifier) (type_identifier)] @Identifier
[(int_literal) (float_literal)] @Number
[(interpreted_string_literal) (raw_string_literal)] @String
