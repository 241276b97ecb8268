import { atan2 } from "../math/arcs";
import { exp } from "../math/exponential";
import { cosh, sinh } from "../math/hyperbolic";
import { log } from "../math/logarithm";
import { hypot } from "../math/power";
import { cos, sin } from "../math/trigonometry";

/** Up to this, a whole power is found by multiplying, which is exact where it can be. */
const MOST_MULTIPLIED = 64;
/** Past this, the real part of tanh is 1 to the last bit, and the usual formula would overflow. */
const TANH_FLAT = 20;

/**
 * A complex number. A method never changes it, and takes a plain number wherever it takes another.
 *
 * @example
 * const next = z.multiply(z).add(c); // a step towards the Mandelbrot set
 */
export class Complex {
  /** The real part. */
  readonly re: number;
  /** The imaginary part. */
  readonly im: number;

  /** `new Complex(0, 1)` is i. */
  constructor(re = 0, im = 0) {
    this.re = re;
    this.im = im;
  }

  /** The number at a distance from 0 and a phase in radians. */
  static fromPolar(magnitude: number, phase: number): Complex {
    return new Complex(magnitude * cos(phase), magnitude * sin(phase));
  }

  /** Its distance from 0. */
  get magnitude(): number {
    return hypot(this.re, this.im);
  }

  /** Its angle in radians from 1 towards i, from -π to π. */
  get phase(): number {
    return atan2(this.im, this.re);
  }

  /** This plus the other. */
  add(other: Complex | number): Complex {
    const { re, im } = complex(other);
    return new Complex(this.re + re, this.im + im);
  }

  /** This minus the other. */
  subtract(other: Complex | number): Complex {
    const { re, im } = complex(other);
    return new Complex(this.re - re, this.im - im);
  }

  /** This times the other. */
  multiply(other: Complex | number): Complex {
    const { re, im } = complex(other);
    return new Complex(this.re * re - this.im * im, this.re * im + this.im * re);
  }

  /** This divided by the other. Dividing by 0 gives NaN. */
  divide(other: Complex | number): Complex {
    const divisor = complex(other);
    // Scaled first, so that the squares neither overflow nor vanish.
    const scale = Math.max(Math.abs(divisor.re), Math.abs(divisor.im));
    const re = divisor.re / scale;
    const im = divisor.im / scale;
    const size = (re * re + im * im) * scale;
    return new Complex((this.re * re + this.im * im) / size, (this.im * re - this.re * im) / size);
  }

  /** This with the sign of its imaginary part changed. */
  conjugate(): Complex {
    return new Complex(this.re, -this.im);
  }

  /** This to a power: the principal value, where there are several. */
  pow(exponent: Complex | number): Complex {
    const { re, im } = complex(exponent);
    if (im === 0 && Number.isInteger(re) && Math.abs(re) <= MOST_MULTIPLIED) return wholePower(this, re);
    if (this.re === 0 && this.im === 0 && re > 0) return new Complex();
    return this.log().multiply(exponent).exp();
  }

  /** The square root whose real part is not negative. */
  sqrt(): Complex {
    const larger = Math.sqrt(this.magnitude / 2 + Math.abs(this.re) / 2);
    if (larger === 0) return new Complex();

    const smaller = this.im / (2 * larger);
    if (this.re >= 0) return new Complex(larger, smaller);
    return new Complex(Math.abs(smaller), this.im < 0 ? -larger : larger);
  }

  /** e to the power of this. */
  exp(): Complex {
    return Complex.fromPolar(exp(this.re), this.im);
  }

  /** The natural logarithm, with an imaginary part from -π to π. */
  log(): Complex {
    return new Complex(log(this.magnitude), this.phase);
  }

  /** The sine. */
  sin(): Complex {
    return new Complex(sin(this.re) * cosh(this.im), cos(this.re) * sinh(this.im));
  }

  /** The cosine. */
  cos(): Complex {
    return new Complex(cos(this.re) * cosh(this.im), -sin(this.re) * sinh(this.im));
  }

  /** The tangent. */
  tan(): Complex {
    const { re, im } = new Complex(-this.im, this.re).tanh();
    return new Complex(im, -re);
  }

  /** The hyperbolic sine. */
  sinh(): Complex {
    return new Complex(sinh(this.re) * cos(this.im), cosh(this.re) * sin(this.im));
  }

  /** The hyperbolic cosine. */
  cosh(): Complex {
    return new Complex(cosh(this.re) * cos(this.im), sinh(this.re) * sin(this.im));
  }

  /** The hyperbolic tangent. */
  tanh(): Complex {
    if (Math.abs(this.re) < TANH_FLAT) return this.sinh().divide(this.cosh());
    return new Complex(Math.sign(this.re), 2 * sin(2 * this.im) * exp(-2 * Math.abs(this.re)));
  }

  /** Whether both parts are exactly the same. */
  equals(other: Complex | number): boolean {
    const { re, im } = complex(other);
    return this.re === re && this.im === im;
  }
}

function complex(value: Complex | number): Complex {
  return typeof value === "number" ? new Complex(value) : value;
}

function wholePower(base: Complex, exponent: number): Complex {
  if (exponent < 0) return new Complex(1).divide(wholePower(base, -exponent));
  if (exponent <= 1) return exponent === 0 ? new Complex(1) : base;

  const root = wholePower(base, exponent >> 1);
  const square = root.multiply(root);
  return exponent % 2 === 1 ? square.multiply(base) : square;
}
