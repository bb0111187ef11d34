return new System.CommandLine.RootCommand("Tools for graphic LCDs on the Toshiba T6963C.").Parse(args).Invoke();
