// Imported here and not in a style sheet, so that the build lists the typeface's licence.
import "@fontsource-variable/figtree/wght.css";
import "./base.css";
import "./controls.css";
import "./surfaces.css";
import "./answer.css";
import "./questions.css";
