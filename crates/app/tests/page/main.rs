//! The page, driven by links and actions as a user drives it.

#![allow(clippy::unwrap_used, reason = "a failure here is a failed test")]

mod common;
mod decks;
mod derivation;
mod editor;
mod every_view;
mod exercises;
mod exports;
mod gradebook;
mod homework;
mod inputs;
mod layout;
mod lesson;
mod links;
mod panels;
mod paper;
mod practice;
mod random_actions;
mod released_quizzes;
mod stepping;
