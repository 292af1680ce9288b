import { useNativeBlas } from "@linsys/native";

useNativeBlas();
