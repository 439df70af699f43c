//! Icons as paths, so that they look the same whatever fonts are installed.

use yew::prelude::*;

/// Icons are paths, so that they look the same whatever fonts are installed.
#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    First,
    Back,
    Play,
    Pause,
    Forward,
    Last,
    Plus,
    Minus,
    Close,
    Theme,
    Help,
}

impl Icon {
    pub fn draw(self) -> Html {
        let data = match self {
            Self::First => "M6 5v14M18 6l-7 6 7 6",
            Self::Back => "M15 6l-7 6 7 6",
            Self::Play => "M8 5v14l11-7z",
            Self::Pause => "M7 5h3v14H7zM14 5h3v14h-3z",
            Self::Forward => "M9 6l7 6-7 6",
            Self::Last => "M18 5v14M6 6l7 6-7 6",
            Self::Plus => "M5 12h14M12 5v14",
            Self::Minus => "M5 12h14",
            Self::Close => "M6 6l12 12M18 6L6 18",
            Self::Theme => "M20 14a8 8 0 1 1-10-10a7 7 0 0 0 10 10z",
            Self::Help => "M8.5 9a3.5 3.5 0 1 1 5 3.2c-1 .5-1.5 1.2-1.5 2.3M12 18.5v.1",
        };
        html! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={data} /></svg> }
    }
}

/// A button that shows only an icon. Without an action it is greyed out, but keeps the focus.
pub fn icon_button(icon: Icon, name: &str, action: Option<Callback<()>>) -> Html {
    let is_disabled = action.is_none().then_some("true");
    let onclick = action.unwrap_or_default().reform(|_: MouseEvent| ());
    html! {
        <button type="button" class="icon-button" aria-label={name.to_owned()} title={name.to_owned()} aria-disabled={is_disabled} {onclick}>
            {icon.draw()}
        </button>
    }
}
