import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { Home } from './home/home';
import { NewPage } from './importing/new/new-page';
import { AccountPage } from './people/account-page';
import { JoinPage, ResetPage } from './people/link-pages';
import { ScenarioPages } from './routes/scenario-pages';
import { ServicePages } from './routes/service-pages';
import { SignOnFailure } from './session/sign-on';
import { SignedIn } from './session/signed-in';
import { Frame } from './shell/frame';
import { NotFound } from './shell/not-found';

/** The server answers these paths with this page: keep src/server/http/pages.ts in step. */
export function App({ linkFailure }: { linkFailure?: Error }): ReactNode {
  return (
    <Switch>
      <Route path="/join" component={JoinPage} />
      <Route path="/reset" component={ResetPage} />
      <Route path="/sign-on" component={SignOnFailure} />
      <Route>
        <SignedIn linkFailure={linkFailure}>
          <Switch>
            <Route path="/scenarios/:id" nest>
              {({ id }) => <ScenarioPages key={id} id={id} />}
            </Route>
            <Route path="/services/:id" nest>
              {({ id }) => <ServicePages key={id} id={id} />}
            </Route>
            <Route>
              <Frame>
                <Switch>
                  <Route path="/" component={Home} />
                  <Route path="/new" component={NewPage} />
                  <Route path="/account" component={AccountPage} />
                  <Route component={NotFound} />
                </Switch>
              </Frame>
            </Route>
          </Switch>
        </SignedIn>
      </Route>
    </Switch>
  );
}
