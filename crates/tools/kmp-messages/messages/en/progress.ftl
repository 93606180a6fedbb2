### The record, progress and review.

## The record

record_is_none = it is not an exported record; export one, with kmp progress --export or on the site
record_is_damaged = line { $line } is damaged; export it again, or delete that line
record_is_newer = it was written by a newer version of this kit, and is left as it is; use that version
record_has_no_folder = this user has no data folder; set KMP_DATA_DIR
record_is_kept = your progress is kept in { $name }, and sent nowhere; kmp progress shows it
record_is_empty = nothing is recorded yet; your progress will be kept in { $name }
record_not_saved = your progress is not being recorded: { $reason }
record_is_full = the record would be larger than { $limit_mib } MiB
record_skips_lines =
    { $count ->
        [one] line { $line } of { $name } is damaged, and is skipped; you may delete it
       *[other] { $count } lines of { $name } are damaged, and are skipped; the first is line { $line }
    }
record_imported =
    Added { $new ->
        [one] 1 entry
       *[other] { $new } entries
    }, of { $all } in the file.
record_exported =
    Wrote { $count ->
        [one] 1 entry
       *[other] { $count } entries
    } to { $name }.
export_would_replace_a_file = it exists and is not an exported record; choose another name
export_would_lose_entries = it has entries that this record lacks; import it first, or choose another name

## The interview

interview_is_no_date = give the date with its year first, as in { $today }, or none
interview_has_passed = { $date } has passed; today is { $today }
interview_is_stuck = the record has a date that was given at the end of the year 9999; delete that line
interview_in_days =
    { $days ->
        [0] { $date }, today.
        [one] { $date }, tomorrow.
       *[other] { $date }, in { $days } days.
    }
interview_effect = All that you have studied comes up again before it.

## Progress

progress_label_solved = Solved
progress_label_due = Due
progress_label_interview = Interview
progress_label_mistakes = Mistakes
progress_solved = { $solved } of { $all } problems.
progress_mistake = { $name }, made { $times } times
due_nothing_yet = Nothing yet. A review starts with the basics.
due_later_today = Nothing until later today.
due_nothing_until = Nothing until { $date }.
due_now = { $cards }.
due_quizzes =
    { $count ->
        [one] 1 quiz
       *[other] { $count } quizzes
    }
due_mistakes =
    { $count ->
        [one] 1 mistake
       *[other] { $count } mistakes
    }
due_questions =
    { $count ->
        [one] 1 question
       *[other] { $count } questions
    }
due_problems =
    { $count } { $count ->
        [one] problem
       *[other] problems
    } to write again ({ $numbers })
next_start = Day { $day }: { $title }
next_finish = Day { $day }: finish { $title }
next_review = Review what is due
next_nothing = The week is done, and nothing is due.

## A review

review_length =
    { $count ->
        [one] 1 exercise
       *[other] { $count } exercises
    }, in about { $minutes ->
        [one] a minute
       *[other] { $minutes } minutes
    }.
review_all_new = Nothing is due, so it is all new.
review_some_new =
    { $new ->
        [one] One is new, and the rest is due.
       *[other] { $new } are new, and the rest is due.
    }

## The steps and the cards

step_quiz = Test yourself
step_kmp_or_not = KMP or not?
step_interview = Interview practice
review_table = Build a table by hand
review_search = Search by hand
review_interview_question = An interview question
review_find_the_bug = Find the bug
review_explain_a_mistake = Explain a mistake
review_write_again = Write it again: { $title }
review_which_method = Which method would you use, and which words told you?
review_hash_name = trusting a hash without comparing the characters
review_why_is_it_wrong = Your code has had this mistake: { $name }. Why is that wrong? Think of an input that shows it.
review_returns = On `{ $input }` it returns `{ $actual }`, and should return `{ $expected }`.
review_crashes = On `{ $input }` it crashes or never ends, and should return `{ $expected }`.
review_bug_is = The bug is { $name }. { $advice }

## kmp progress

help_progress = Show what you have solved, what is due, and what to do next
help_progress_json = Print the problems' attempts as one JSON object
help_progress_export = Write your record to a file, for a browser or another machine; - is standard output
help_progress_import = Add the entries of such a file to your record; - is standard input
progress_label_next = Next
progress_optional = (optional)
progress_part = ({ $passed } of { $all } answered)
progress_quiz_left = (still to do: { $title })
progress_attempts =
    { $count ->
        [one] (1 attempt)
       *[other] ({ $count } attempts)
    }
next_read_then_run = Read docs/{ $page }.md, or the same page on the site, then run:
next_get_a_hint = If you are stuck, run: kmp judge { $number } FILE --hint

## kmp review

help_review = Spend ten minutes on what you are about to forget
help_interview = Set the date of your interview, year first, or none. All that you have studied comes up again before it
interview_has_no_date = No date is set.
review_how_to_stop = Type s to skip one, or q to stop.
review_heading = Exercise { $number } of { $count }. { $title }
review_out_of_range = Type a number from { $least } to { $most }, or q.
review_which_line = Which line is wrong? Type its number, or 0 if you cannot tell.
review_bug_is_here = Look at line { $line }.
review_bug_is_elsewhere = No. Look at line { $line }.
review_answer_aloud = Answer aloud, then press Enter.
review_grade_yourself = How did you do? 1: { $again }. 2: { $hard }. 3: { $good }.
grade_again = I did not know it
grade_hard = Only in part
grade_good = I knew it
review_offer_a_file = Press Enter for a new, blank file in this folder. Your old one stays as it is. The review counts once you have had the new one judged.

## On the site

site_review = Review
site_done = Done
site_continue = Continue
site_record_is_off = Your progress is not being recorded, since this browser cannot store it.
site_record_is_newer = A newer version of this site has written your progress, so it is left as it is. Reload the page to get that version.
site_how_did_you_do = How did you do?
site_graded = Noted. It will come back in a review.
site_start_the_review = Start
site_skip_the_exercise = Skip
site_next_exercise = Next exercise
site_review_is_finished = That is all for this review.
site_which_line = Choose the line that is wrong.
site_cannot_tell_the_line = I cannot tell
site_answer_aloud = Answer aloud first.
site_show_the_answer = Show the answer
site_open_a_blank_editor = Open a blank editor
site_draft_is_kept = Your old code stays under "Earlier drafts". The review counts once you submit.
site_interview_date = My interview is on
site_set_the_date = Set the date
site_clear_the_date = Remove it
site_export = Export my record
site_import = Import a record
site_cannot_import = { $name } was not imported: { $error }
