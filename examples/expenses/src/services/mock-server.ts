/** Stands in for a server, as `Http` middleware. Take it out of `app.ts`, and the requests go to the network. */
export async function mockServer(request: Request, next: (request: Request) => Promise<Response>) {
  if (!request.url.endsWith('/api/session')) return next(request);
  const { email, password } = await request.json();
  return Response.json({ user: password === 'demo' ? email.toLowerCase() : null });
}
