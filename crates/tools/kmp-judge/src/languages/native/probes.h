// What the probes of instrumented C and C++ share. It follows the driver, and is valid in both.

enum { KMP_MOST_ELEMENTS = 600, KMP_MOST_SITES = 8192 };

// The integer that each site logged last. That of a subscript says which entry was written.
static long long kmp_last_integers[KMP_MOST_SITES];

static inline void kmp_mark(int site) {
    kmp_step(0);
    fprintf(kmp_state.replies, "@%d", site);
    kmp_reply("\n");
}

static inline void kmp_log(const char* text) { fputs(text, kmp_state.replies); }

static inline void kmp_log_site(int site) { fprintf(kmp_state.replies, "@%d ", site); }

static inline void kmp_log_integer(long long number) { fprintf(kmp_state.replies, "%lld", number); }

static inline void kmp_log_text(const char* text, size_t length) {
    if (length > KMP_MOST_ELEMENTS) {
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
    while (text && length < KMP_MOST_ELEMENTS && text[length] >= ' ' && text[length] <= '~') {
        ++length;
    }
    kmp_log_text(text, length);
}

// A pointer has no length, so only the entry that was written is logged. Entries are as wide as
// an `int`, or as a `long long`.
static inline void kmp_log_entry(const void* table, size_t width, int index_site) {
    if (index_site < 0) {
        kmp_log("{}");
        return;
    }
    const long long index = kmp_last_integers[index_site % KMP_MOST_SITES];
    const long long entry =
        width == sizeof(int) ? ((const int*)table)[index] : ((const long long*)table)[index];
    fprintf(kmp_state.replies, "{\"index\":%lld,\"entry\":%lld}", index, entry);
}

// Reads the next patch, if it is for this site. Gives how many entries it has.
static inline int kmp_next_patch(int site, long* first, int* entries) {
    static FILE* patches;
    static char line[8 * KMP_MOST_ELEMENTS];
    patches = patches ? patches : fopen("patches.kmp", "rb");
    if (!*line && !(patches && fgets(line, sizeof line, patches))) return 0;
    char* rest = line;
    if (strtol(rest, &rest, 10) != site) return 0;
    *first = strtol(rest, &rest, 10);
    int count = 0;
    while (*rest == ' ' && count < KMP_MOST_ELEMENTS) {
        entries[count++] = (int)strtol(rest, &rest, 10);
    }
    *line = '\0';
    return count;
}
