// The probes of an instrumented C++ solution.

template <class Node>
void kmp_log_preorder(const Node* node) {
    if (!node) return kmp_log("null");
    kmp_log_integer(node->val);
    for (const Node* child : {node->left, node->right}) {
        kmp_log(",");
        kmp_log_preorder(child);
    }
}

template <class T>
constexpr bool kmp_points_to_integers = false;
template <class T>
requires std::is_integral_v<T>
constexpr bool kmp_points_to_integers<T*> = sizeof(T) >= sizeof(int);

template <class T>
void kmp_log_value(const T& value, int index_site, bool is_nested) {
    if constexpr (std::is_same_v<T, bool>) {
        kmp_log(value ? "true" : "false");
    } else if constexpr (std::is_same_v<T, char>) {
        kmp_log_text(&value, 1);
    } else if constexpr (std::is_integral_v<T>) {
        kmp_log_integer(static_cast<long long>(value));
    } else if constexpr (std::is_convertible_v<T, std::nullptr_t>) {
        kmp_log("null");
    } else if constexpr (std::is_convertible_v<const T&, const char*>) {
        kmp_log_string(value);
    } else if constexpr (std::is_convertible_v<const T&, std::string_view>) {
        kmp_log_text(value.data(), value.size());
    } else if constexpr (kmp_points_to_integers<std::decay_t<T>>) {
        kmp_log_entry(value, sizeof *value, index_site);
    } else if constexpr (std::is_pointer_v<T> && requires { value->val + !value->left; }) {
        kmp_log("{\"tree\":[");
        kmp_log_preorder(value);
        kmp_log("]}");
    } else if constexpr (std::is_pointer_v<T> && requires { value->val + !value->next; }) {
        const auto* node = value;
        KMP_LOG_LINKED_LIST(node);
    } else if constexpr (requires { value.begin()[0]; }) {
        if (is_nested) return kmp_log("{}");
        kmp_log("[");
        const size_t length = std::min<size_t>(value.end() - value.begin(), kmp_max_elements());
        for (size_t index = 0; index < length; ++index) {
            kmp_log(index ? "," : "");
            kmp_log_value(value.begin()[static_cast<long>(index)], -1, true);
        }
        kmp_log("]");
    } else if constexpr (requires { value.size(); }) {
        fprintf(kmp_state.replies, "{\"size\":%lld}", static_cast<long long>(value.size()));
    } else {
        kmp_log("{}");
    }
}

template <class T>
void kmp_see(int site, const T& value, int index_site) {
    if constexpr (std::is_integral_v<T>) {
        kmp_last_integers[site % KMP_MAX_SITES] = static_cast<long long>(value);
    }
    kmp_log_site(site);
    kmp_log_value(value, index_site, false);
    kmp_reply("\n");
}

template <class T>
T&& kmp_pass(int site, T&& value) {
    kmp_see(site, value, -1);
    return std::forward<T>(value);
}

template <class T>
void kmp_patch(int site, T& table) {
    if constexpr (requires { table[0] = 0; }) {
        long index = 0;
        for (int entry = 0; kmp_next_patched(site, &index, &entry);) table[index] = entry;
    }
}
