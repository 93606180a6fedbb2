// What the probes of instrumented C and C++ share. It follows the driver, and is valid in both.

enum { KMP_MAX_SITES = 8192 };

// The integer that each site logged last. That of a subscript says which entry was written.
static long long kmp_last_integers[KMP_MAX_SITES];

static inline size_t kmp_max_elements(void) {
    return (size_t)kmp_state.arguments[KMP_MAX_ELEMENTS];
}

static inline void kmp_mark(int site) {
    kmp_step(0);
    fprintf(kmp_state.replies, "probe %d", site);
    kmp_reply("\n");
}

static inline void kmp_log(const char* text) { fputs(text, kmp_state.replies); }

static inline void kmp_log_site(int site) { fprintf(kmp_state.replies, "probe %d ", site); }

static inline void kmp_log_integer(long long number) { fprintf(kmp_state.replies, "%lld", number); }

static inline void kmp_log_text(const char* text, size_t length) {
    if (length > kmp_max_elements()) {
        fprintf(kmp_state.replies, "{\"size\":%lld}", (long long)length);
        return;
    }
    kmp_log("\"");
    for (size_t index = 0; index < length; ++index) {
        const unsigned char character = (unsigned char)text[index];
        const bool is_plain =
            character >= ' ' && character <= '~' && character != '"' && character != '\\';
        fprintf(kmp_state.replies, is_plain ? "%c" : "\\u%04x", character);
    }
    kmp_log("\"");
}

// A buffer may have no terminator yet, so this stops at whatever is not printable.
static inline void kmp_log_string(const char* text) {
    size_t length = 0;
    while (text && length < kmp_max_elements() && text[length] >= ' ' && text[length] <= '~') {
        ++length;
    }
    kmp_log_text(text, length);
}

// It moves `node` along. A list that goes on past the limit ends in null, which makes it unknown.
#define KMP_LOG_LINKED_LIST(node)                                            \
    kmp_log("{\"linked\":[");                                                \
    for (size_t kmp_at = 0; node && kmp_at < kmp_max_elements(); ++kmp_at) { \
        kmp_log(kmp_at ? "," : "");                                          \
        kmp_log_integer(node->val);                                          \
        node = node->next;                                                   \
    }                                                                        \
    kmp_log(node ? ",null]}" : "]}")

// A pointer has no length, so only the entry that was written is logged. Entries are as wide as
// an `int`, or as a `long long`.
static inline void kmp_log_entry(const void* table, size_t width, int index_site) {
    if (index_site < 0) {
        kmp_log("{}");
        return;
    }
    const long long index = kmp_last_integers[index_site % KMP_MAX_SITES];
    const long long entry =
        width == sizeof(int) ? ((const int*)table)[index] : ((const long long*)table)[index];
    fprintf(kmp_state.replies, "{\"index\":%lld,\"entry\":%lld}", index, entry);
}

// Reads the next entry of the next patch, if that is for this site.
static inline bool kmp_next_patched(int site, long* index, int* entry) {
    static FILE* patches;
    static long next_site = -1, next_index;
    patches = patches ? patches : fopen("patches.kmp", "rb");
    // NOLINTBEGIN(cert-err34-c): the judge wrote these numbers.
    if (next_site < 0 && fscanf(patches, "%ld %ld", &next_site, &next_index) != 2) return false;
    if (next_site != site) return false;
    if (fgetc(patches) == ' ' && fscanf(patches, "%d", entry) == 1) {
        *index = next_index++;
        return true;
    }
    // NOLINTEND(cert-err34-c)
    next_site = -1;
    return false;
}
