#if NET
// A library compiled against the netstandard2.0 build names this assembly's copy of the type in every call to an init accessor.
#pragma warning disable RS0016 // PublicAPI.Shipped.txt serves both builds, and only this one has the forwarder.
[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(System.Runtime.CompilerServices.IsExternalInit))]
#endif
