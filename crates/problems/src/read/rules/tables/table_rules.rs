//! The rules that a table gives, and how sure that reading is.

use crate::output::Remarks;
use crate::read::rules::tasks::{Chain, Tasks};
use crate::{Fault, Format};

pub(in crate::read::rules) struct TableRules {
    chains: Vec<Chain>,
    /// Whether the lines are more likely rules than tasks.
    pub is_likely: bool,
    pub remarks: Remarks,
    /// What is added to the message if the rules are refused.
    advice: &'static str,
}

impl TableRules {
    pub(super) fn sure(chains: Vec<Chain>, fact: String) -> Self {
        Self {
            chains,
            is_likely: true,
            remarks: vec![fact].into(),
            advice: "",
        }
    }

    /// Rules whose lines could also be the names of tasks.
    pub(super) fn doubtful(chains: Vec<Chain>, is_likely: bool, doubt: &str) -> Self {
        let mut remarks = Remarks::default();
        remarks.doubt(doubt, Format::Tasks);
        let advice =
            "The lines are read as rules; if each is one task, join its words with hyphens.";
        Self { chains, is_likely, remarks, advice }
    }

    pub fn tasks(&self) -> Result<Tasks, Fault> {
        Tasks::new(&self.chains).map_err(|fault| Fault {
            message: format!("{} {}", fault.message, self.advice),
            ..fault
        })
    }
}
