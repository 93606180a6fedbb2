// Calls a C or C++ solution on each input. It comes before the solution, and is valid in both.
// What comes after the solution uses these names alone, out of reach of `#define int long`.

#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#ifdef __MINGW32__
#include <sys/time.h>
#elif !defined(_WIN32)
#include <pthread.h>
#endif

// The places of the arguments that every driver gets.
enum { KMP_FIRST = 1, KMP_END, KMP_KEEPS_OUTPUT, KMP_IS_BATCH, KMP_LAST_STEPS, KMP_MAX_ELEMENTS };

typedef int kmp_int;
typedef bool kmp_bool;
typedef void (*kmp_entry)(char** fields);
kmp_entry kmp_copy(kmp_int index);

static struct {
    long arguments[KMP_MAX_ELEMENTS + 1];
    FILE* replies;
    char* answer;
    size_t length, room;
    bool is_timed;
    long long nanoseconds;
    long steps_left;
    int first_looping, last_looping;
} kmp_state;

// Windows counts a thread's time only in steps of 16 ms.
static inline long long kmp_clock(void) {
#ifdef __MINGW32__
    struct timeval now;
    gettimeofday(&now, NULL);
    return now.tv_sec * 1000000000LL + now.tv_usec * 1000LL;
#else
    struct timespec now;
#ifdef _WIN32
    timespec_get(&now, TIME_UTC);
#else
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
#endif
    return now.tv_sec * 1000000000LL + now.tv_nsec;
#endif
}

static inline void kmp_begin(void) { kmp_state.nanoseconds = kmp_state.is_timed ? kmp_clock() : 0; }

static inline void kmp_end(void) {
    kmp_state.nanoseconds = kmp_state.is_timed ? kmp_clock() - kmp_state.nanoseconds : 0;
}

// A static initializer may loop before there is a file to reply to.
static inline void kmp_step(int line) {
    if (kmp_state.replies && --kmp_state.steps_left < kmp_state.arguments[KMP_LAST_STEPS]) {
        kmp_state.first_looping = line < kmp_state.first_looping ? line : kmp_state.first_looping;
        kmp_state.last_looping = line > kmp_state.last_looping ? line : kmp_state.last_looping;
        if (kmp_state.steps_left < 0) {
            fprintf(kmp_state.replies, "looping %d %d\n", kmp_state.first_looping,
                    kmp_state.last_looping);
            fflush(kmp_state.replies);
            _Exit(1);
        }
    }
}

// The block is exactly as long as the list, so that the sanitizer sees a step past it.
static inline int* kmp_read_list(char* field, int* size) {
    *size = 1;
    for (const char* next = field; *next; ++next) *size += *next == ',';
    int* numbers = (int*)malloc(sizeof(int) * (size_t)*size);
    for (int index = 0; index < *size; ++index, ++field) {
        const bool is_negative = *field == '-';
        int number = 0;
        for (field += is_negative; *field >= '0'; ++field) number = number * 10 + (*field - '0');
        numbers[index] = is_negative ? -number : number;
    }
    return numbers;
}

// Makes `head` of whichever ListNode is in scope. `make` gives a new node for `kmp_value`.
#define KMP_READ_LINKED_LIST(Node, head, field, make)                \
    Node* head = NULL;                                               \
    {                                                                \
        kmp_int kmp_size = 0;                                        \
        kmp_int* kmp_values = kmp_read_list(field, &kmp_size);       \
        for (kmp_int kmp_at = kmp_size - 1; kmp_at >= 0; --kmp_at) { \
            const kmp_int kmp_value = kmp_values[kmp_at];            \
            Node* kmp_next = head;                                   \
            head = make;                                             \
            head->val = kmp_value;                                   \
            head->next = kmp_next;                                   \
        }                                                            \
        free(kmp_values);                                            \
    }

// Makes `root` of whichever TreeNode is in scope. `make` gives a new node for `kmp_value`.
#define KMP_READ_TREE(Node, root, field, make)                              \
    Node* root = NULL;                                                      \
    {                                                                       \
        kmp_int kmp_size = 0;                                               \
        kmp_int* kmp_triples = kmp_read_list(field, &kmp_size);             \
        Node** kmp_nodes = (Node**)calloc((size_t)kmp_size, sizeof(Node*)); \
        for (kmp_int kmp_at = kmp_size - 3; kmp_at >= 0; kmp_at -= 3) {     \
            const kmp_int kmp_value = kmp_triples[kmp_at];                  \
            root = make;                                                    \
            root->val = kmp_value;                                          \
            root->left = kmp_nodes[kmp_triples[kmp_at + 1]];                \
            root->right = kmp_nodes[kmp_triples[kmp_at + 2]];               \
            kmp_nodes[kmp_at / 3] = root;                                   \
        }                                                                   \
        free(kmp_triples);                                                  \
        free(kmp_nodes);                                                    \
    }

// Gives the end of the answer, with room for this many more bytes.
static inline char* kmp_room(size_t more) {
    if (kmp_state.length + more > kmp_state.room) {
        kmp_state.room = 2 * (kmp_state.length + more);
        kmp_state.answer = (char*)realloc(kmp_state.answer, kmp_state.room);
    }
    return kmp_state.answer + kmp_state.length;
}

static inline void kmp_put(const char* format, int number) {
    kmp_state.length += (size_t)snprintf(kmp_room(16), 16, format, number);
}

static inline void kmp_put_Integer(int number) { kmp_put("%d", number); }

static inline void kmp_put_Boolean(bool flag) { kmp_put(flag ? "true" : "false", 0); }

static inline void kmp_put_numbers(const int* numbers, int size) {
    kmp_put("[", 0);
    for (int index = 0; index < size; ++index) kmp_put(index ? ",%d" : "%d", numbers[index]);
    kmp_put("]", 0);
}

static inline void kmp_put_text(const char* characters, size_t length) {
    kmp_put("\"", 0);
    for (size_t index = 0; index < length; ++index) {
        const unsigned char character = (unsigned char)characters[index];
        if (character < ' ' || character > '~' || character == '"' || character == '\\') {
            kmp_put("\\u%04x", character);
        } else {
            *kmp_room(1) = (char)character;
            ++kmp_state.length;
        }
    }
    kmp_put("\"", 0);
}

// Cuts `line` into four fields, in place. Those that it lacks are empty.
static inline void kmp_split(char* line, const char* separator, char** fields) {
    for (int index = 0; index < 4; ++index) {
        fields[index] = line;
        line += strcspn(line, separator);
        if (*line) *line++ = '\0';
    }
}

// Longer than any input. `fgets` touches no more of it than the line needs.
static char kmp_line[32 << 20];

static inline void kmp_reply(const char* text) {
    fputs(text, kmp_state.replies);
    fflush(kmp_state.replies);
}

static inline void kmp_answer_all(kmp_entry call, FILE* cases) {
    for (fseek(cases, 0, SEEK_SET); fgets(kmp_line, sizeof kmp_line, cases);) {
        kmp_line[strlen(kmp_line) - 1] = '\0';
        char *parts[4] = {NULL}, *fields[4] = {NULL};
        kmp_split(kmp_line, "\t", parts);
        kmp_split(parts[3], " ", fields);
        const long allowed = strtol(parts[0], NULL, 10);
        kmp_state.is_timed = *parts[1] == '1';
        kmp_state.steps_left = allowed;
        kmp_state.first_looping = INT_MAX;
        kmp_state.last_looping = 0;
        kmp_state.length = 0;
        *kmp_room(1) = '\0';
        call(fields);
        fprintf(kmp_state.replies, "answer %lld %ld %s", kmp_state.nanoseconds,
                allowed - kmp_state.steps_left, kmp_state.answer);
        kmp_reply("\n");
        if (*parts[2] && strcmp(kmp_state.answer, parts[2]) != 0) return;
    }
}

// Exceptions are left uncaught: the stack is then still there to name the line that threw.
static void* kmp_serve(void* unused) {
    (void)unused;
    FILE* cases = fopen("cases.kmp", "rb");
    kmp_state.replies = fopen("replies.kmp", "ab");
    if (!cases || !kmp_state.replies) _Exit(1);
    for (long copy = kmp_state.arguments[KMP_FIRST]; copy < kmp_state.arguments[KMP_END]; ++copy) {
        kmp_reply("load\nready\n");
        kmp_answer_all(kmp_copy((int)copy), cases);
    }
    kmp_reply("end\n");
    _Exit(0);
}

// The sanitizer calls this before its report, which a batch has no time for.
#ifdef __cplusplus
extern "C" void __asan_on_error(void);
#endif
void __asan_on_error(void) {
    if (kmp_state.arguments[KMP_IS_BATCH]) _Exit(1);
}

static inline int kmp_main(char** arguments) {
    for (int index = KMP_FIRST; index <= KMP_MAX_ELEMENTS; ++index) {
        kmp_state.arguments[index] = strtol(arguments[index], NULL, 10);
    }
    if (kmp_state.arguments[KMP_KEEPS_OUTPUT]) setvbuf(stdout, NULL, _IONBF, 0);
#ifdef _WIN32
    kmp_serve(NULL);
#else
    pthread_t worker;
    pthread_attr_t options;
    pthread_attr_init(&options);
    pthread_attr_setstacksize(&options, kmp_state.arguments[KMP_IS_BATCH] ? 32 << 20 : 256 << 20);
    if (pthread_create(&worker, &options, kmp_serve, NULL) != 0) kmp_serve(NULL);
    pthread_join(worker, NULL);
#endif
    return 0;
}
