using Microsoft.AspNetCore.Components.WebAssembly.Hosting;
using Rcpsv.WebAssembly.App;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<Planner>("main");
await builder.Build().RunAsync();
