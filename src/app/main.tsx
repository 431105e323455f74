import "@fontsource-variable/inter/wght.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./shell/App.tsx";
import { keepOffline } from "./shell/offline.ts";
import { applyTheme } from "./shell/theme.ts";
import { followAddress } from "./state/address.ts";
import "./styles/fonts.css";
import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/layout.css";
import "./styles/content.css";
import "./styles/status.css";
import "./styles/charts.css";
import "./styles/marks.css";
import "./styles/machine.css";
import "./styles/phone.css";
import "./styles/presenter.css";
import "./styles/print.css";

applyTheme();
followAddress();
// Firefox prints a copy of the page, so charts.css gives figures their size on paper before it is made.
addEventListener("beforeprint", () => document.body.classList.add("printing"));
addEventListener("afterprint", () => document.body.classList.remove("printing"));

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
keepOffline();
