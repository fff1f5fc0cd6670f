import react from "@vitejs/plugin-react";
import { switchyard } from "switchyard/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [switchyard(), react()] });
