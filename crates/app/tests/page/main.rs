//! The page, driven by links and actions as a user drives it.

#![allow(clippy::unwrap_used, reason = "a failure here is a failed test")]

mod common;
mod course;
mod decks;
mod derivation;
mod editor;
mod every_view;
mod exercises;
mod exports;
mod homework;
mod inputs;
mod layout;
mod links;
mod panels;
mod paper;
mod random_actions;
mod released_quizzes;
mod stepping;
