// The probes of an instrumented C solution. `_Generic` picks one of these by the value's type.

struct ListNode;
struct TreeNode;

// The arguments of the probe that is running.
static struct { int own, of_the_index; } kmp_sites;

// LeetCode's fields, since the solution's own types may come later.
struct kmp_list_node {
    int val;
    struct kmp_list_node* next;
};
struct kmp_node {
    int val;
    struct kmp_node *left, *right;
};

static inline void kmp_log_preorder(const struct kmp_node* node) {
    if (!node) {
        kmp_log("null");
        return;
    }
    kmp_log_integer(node->val);
    kmp_log(",");
    kmp_log_preorder(node->left);
    kmp_log(",");
    kmp_log_preorder(node->right);
}

static inline void kmp_see_tree(const void* root) {
    kmp_log("{\"tree\":[");
    kmp_log_preorder(root);
    kmp_log("]}");
}

static inline void kmp_see_linked_list(const void* head) {
    const struct kmp_list_node* node = head;
    KMP_LOG_LINKED_LIST(node);
}

static inline void kmp_see_integer(long long number) {
    kmp_last_integers[kmp_sites.own % KMP_MAX_SITES] = number;
    kmp_log_integer(number);
}

static inline void kmp_see_flag(bool flag) { kmp_log(flag ? "true" : "false"); }

static inline void kmp_see_character(char character) { kmp_log_text(&character, 1); }

static inline void kmp_see_table(const int* table) {
    kmp_log_entry(table, sizeof(int), kmp_sites.of_the_index);
}

static inline void kmp_see_wide_table(const void* table) {
    kmp_log_entry(table, sizeof(long long), kmp_sites.of_the_index);
}

// With no prototype, it takes a value of any type.
static inline void kmp_see_other() { kmp_log("{}"); }

// clang-format off
#define kmp_see(site, value, index_site)                                              \
    (kmp_log_site(kmp_sites.own = site), kmp_sites.of_the_index = index_site,         \
     _Generic((value), bool: kmp_see_flag, char: kmp_see_character,                   \
              int: kmp_see_integer, long: kmp_see_integer, long long: kmp_see_integer, \
              unsigned: kmp_see_integer, unsigned long: kmp_see_integer,              \
              unsigned long long: kmp_see_integer, int*: kmp_see_table,               \
              size_t*: kmp_see_wide_table, long long*: kmp_see_wide_table,            \
              char*: kmp_log_string, const char*: kmp_log_string,                     \
              struct ListNode*: kmp_see_linked_list,                                  \
              struct TreeNode*: kmp_see_tree, default: kmp_see_other)(value),         \
     kmp_reply("\n"))
#define kmp_pass(site, value) \
    ({ __auto_type kmp_passed = value; kmp_see(site, kmp_passed, -1); kmp_passed; })
#define kmp_patch(site, table) \
    { long kmp_at; kmp_int kmp_new; while (kmp_next_patched(site, &kmp_at, &kmp_new)) table[kmp_at] = kmp_new; }
// clang-format on
