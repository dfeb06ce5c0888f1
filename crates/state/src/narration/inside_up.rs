use sublists::{Clause, Sublist};
use sublists_figures::Context;
use sublists_figures::text::{counted, joined};
use sublists_figures::views::inside_up::{Stage, Trace, zipped_tips};

pub fn sentence(trace: &Trace, step: usize, context: &Context) -> String {
    let (call, k) = (trace.running(step), context.level);
    let (Some((t, u)), Some(first)) = (call.shape.split(), call.result.tips().next()) else {
        return String::new();
    };
    let list = |list: &[Sublist]| {
        format!("`[{}]`", joined(list.iter().map(|&sublist| context.quote(sublist)), ", "))
    };
    let x = context.quote(Sublist::EMPTY.with(context.n() - call.shape.n()));
    let tips = zipped_tips(call);
    let what = match (call.clause, trace.moments[step].stage) {
        (_, Stage::Start) => {
            return format!(
                "*Inside up, from level {k} to {}.* Watch which of the four clauses matches the tree, \
                 and how the lists of the result are built. Press *Next step*.",
                k + 1
            );
        }
        (Clause::TwoTips, _) => format!(
            "Both subtrees are tips, `p` and `q`. Together they make one list, {}.",
            list(first)
        ),
        (Clause::RightTip, Stage::Match) => {
            format!(
                "The right subtree is a single tip, `q`. It is the one sublist that drops `{x}`. The others are in `t`, so `up t` comes first."
            )
        }
        (Clause::RightTip, Stage::Compare) => format!(
            "`t` has the shape `{t}`, so `up t` has the shape `B {0} {0}`. There is one way to choose {0} of {0}, \
             so it is a single tip, and `unT` cannot fail.",
            t.n()
        ),
        (Clause::RightTip, _) => {
            format!("`q` goes on the end of that tip’s list, which completes it: {}.", list(first))
        }
        (Clause::LeftTip, Stage::Match) => {
            format!(
                "The left subtree is a single tip, `p`. Each new sublist that keeps `{x}` is made from `p` and one tip of `u`."
            )
        }
        (Clause::LeftTip, Stage::Pair) => {
            format!(
                "`p` is paired with each of the {} of `u`. That is the left half of the result; `up u` will be the right.",
                counted(tips, "tip")
            )
        }
        (Clause::NoTip, Stage::Match) => format!(
            "Neither subtree is a tip. `t` holds the {} that keep `{x}`, and `u` the {} that drop it. `up t` comes first.",
            counted(t.size(), "sublist"),
            u.size()
        ),
        (Clause::NoTip, Stage::Compare) => format!(
            "`up t` and `u` have the same shape, `{u}`. Each list in `up t` lacks only the sublist that drops `{x}`, \
             and `u` has that one in the same place."
        ),
        (Clause::NoTip, Stage::Zip(zipped)) => {
            let Some((last, before)) =
                call.result.tips().nth(zipped - 1).and_then(|list| list.split_last())
            else {
                return String::new();
            };
            let next = if zipped == tips {
                " That finishes the left half of the result; `up u` will be the right."
            } else {
                ""
            };
            format!(
                "Zipping tip {zipped} of {tips}: {} from `up t` gets `{}` from `u`.{next}",
                list(before),
                context.quote(*last)
            )
        }
        _ => {
            let made = call.result.shape().map_or(0, |shape| shape.size());
            let is_last = step + 1 == trace.moments.len();
            let next = if is_last {
                format!(" `up` is done, and `B g` would now turn them into level {}.", k + 1)
            } else {
                String::new()
            };
            format!(
                "`up u` has returned, and `N` joins the halves: {tips} + {} = {}.{next}",
                made - tips,
                counted(made, "list")
            )
        }
    };
    format!("*Clause {}.* {what}", call.clause as u8)
}
