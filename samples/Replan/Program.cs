using System.Text.Json.Serialization;
using Workshop;

WebApplicationBuilder builder = WebApplication.CreateBuilder(args);
builder.Services.AddSingleton(new PlanStore(builder.Configuration.GetConnectionString("Plans")!));
builder.Services.AddSingleton(new Planner(builder.Configuration.GetValue<TimeSpan>("TimeLimit")));

// A misspelt or repeated field is refused, and the exception carries its name to Problems.
builder.Services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
builder.Services.ConfigureHttpJsonOptions(json =>
{
    json.SerializerOptions.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
    json.SerializerOptions.AllowDuplicateProperties = false;
});

WebApplication app = builder.Build();
app.Use(Problems.AnswerAsync);
app.MapPlans();
app.Run();
